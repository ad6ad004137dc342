#include "ui/window/layouts.h"

namespace divscope::ui {

static LayoutNode card(int percent, QStringList open, QStringList closed = {}) {
    return {.percent = percent, .open = std::move(open), .closed = std::move(closed)};
}

static LayoutNode beside(int percent, LayoutNode left, LayoutNode right) {
    return {.percent = percent, .orientation = Qt::Horizontal, .parts = {std::move(left), std::move(right)}};
}

static LayoutNode above(int percent, LayoutNode top, LayoutNode bottom) {
    return {.percent = percent, .orientation = Qt::Vertical, .parts = {std::move(top), std::move(bottom)}};
}

static LayoutNode exploreRoot() {
    return beside(100,
                  above(72, card(49, {"counts", "matrix", "distances"}),
                        beside(51, card(54, {"tradeoff", "f", "ss"}), card(46, {"diversity", "graph", "g"}))),
                  above(28, card(60, {}, {"step", "whynot", "pins", "optimum"}),
                        card(40, {}, {"solutions", "guarantees", "breakpoints"})));
}

static LayoutNode stepRoot() {
    return beside(100,
                  above(69, card(54, {"graph", "matrix"}),
                        beside(46, card(50, {"counts"}), card(50, {"diversity"}, {"tradeoff", "f", "ss"}))),
                  above(31, card(64, {"step", "whynot", "pins"}, {"optimum"}),
                        card(36, {"solutions", "guarantees", "breakpoints"})));
}

static LayoutNode planRoot() {
    return beside(100,
                  above(60, card(58, {"graph"}),
                        card(42, {}, {"tradeoff", "f", "ss", "counts", "diversity", "step", "whynot", "pins"})),
                  above(40, card(58, {"gallery"}),
                        card(42, {"compare", "sites", "solutions"}, {"optimum", "guarantees", "breakpoints"})));
}

const std::array<LayoutSpec, 3>& layoutSpecs() {
    static const std::array<LayoutSpec, 3> specs{
        {{LayoutId::Explore, "explore", "Explore", "See what quality costs in diversity", "tradeoff", exploreRoot()},
         {LayoutId::Step, "step", "Step through", "Follow a run pick by pick, and ask why", "graph", stepRoot()},
         {LayoutId::Plan, "plan", "Plan", "Get good alternatives, compare them and choose", "graph", planRoot()}}};
    return specs;
}

} // namespace divscope::ui
