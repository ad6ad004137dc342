#include "ui/map/graph_figure.h"

#include "ui/figures/axes.h"
#include "ui/look/wording.h"

#include <cmath>

namespace divscope::ui {

/// A flag for each vertex.
static std::vector<bool> coveredBy(const Instance& instance, const Set& set) {
    std::vector<bool> covered(instance.graph().vertexCount());
    for (const Element e : set) {
        for (const Element v : instance.reachOf(e)) {
            covered[v] = true;
        }
    }
    return covered;
}

namespace {

/// More marks than this would neither be told apart nor be drawn within a frame.
constexpr std::size_t mostGraphMarks = 4000;
constexpr double mostColouredEdges = 700;
constexpr std::size_t fewSharedEdges = 130; ///< So few are spared the thinning.
constexpr std::size_t mostGraphLabels = 130;

class GraphComposer {
public:
    GraphComposer(const Scene& scene, const Canvas& canvas)
        : scene_(scene), run_(*scene.run), instance_(run_.instance()), theme_(canvas.theme),
          colour_(colourOf(run_.trace.algorithm())), onEdges_(instance_.settings().onEdges()),
          focus_(canvas.marks ? scene.focus() : Selection()), step_(canvas.marks ? scene.lastStep() : nullptr) {
        const double edgesInView = onEdges_ ? static_cast<double>(run_.used.size()) * canvas.zoom.width() : 0;
        stride_ = std::max(1, static_cast<int>(edgesInView / mostColouredEdges));
        figure_.key = countKey(canvas.marks);
        // The room for the key does not depend on the selection, so that the graph holds still under the pointer.
        const double top = Legend(figure_.key, theme_, canvas.size.width() - 16).height() + 2;
        figure_.frame =
            GraphFrame(instance_.graph(), scene.placement,
                       QRectF(0, top, canvas.size.width(), std::max(canvas.size.height() - top, 1.0)), canvas.zoom);
    }

    GraphFigure compose() && {
        if (focus_.solution >= 0) {
            addSolution(scene_.cursor->solutions()[focus_.solution]);
        } else {
            addCounts();
        }
        addForbidden();
        if (step_ != nullptr && step_->added != noElement &&
            (focus_.solution < 0 || step_->solution == focus_.solution)) {
            addPick();
        }
        if (focus_.element != noElement) {
            addFocus(focus_.element);
        }
        addPlainLabels();
        return std::move(figure_);
    }

private:
    const GraphFrame& frame() const { return figure_.frame; }
    bool inView(QPointF pixel) const { return frame().area().contains(pixel); }
    double memberRadius() const { return std::max(frame().radius() * 1.35, 2.6); }
    QLineF lineOf(Element edge) const { return frame().lineOf(instance_.graph().edges()[edge]); }
    QPointF centreOf(Element e) const { return onEdges_ ? lineOf(e).center() : frame().pixelOf(e); }

    /// The largest count short of r, which the colours span.
    int highestCount() const {
        int highest = 1;
        for (const int count : run_.finalCounts) {
            highest = count < run_.trace.r ? std::max(highest, count) : highest;
        }
        return highest;
    }

    QColor shadeOf(int count, int highest) const {
        if (count == run_.trace.r) {
            return sharedColour;
        }
        return theme_.ramp(colour_, highest > 1 ? std::min(1.0, (count - 1.0) / (highest - 1)) : 0.6);
    }

    Style sample(const QColor& colour) const {
        return onEdges_ ? Style{.colour = colour, .line = 2.5}
                        : Style{.colour = colour, .mark = Mark::Circle, .size = 8};
    }

    std::vector<Series> countKey(bool marks) const {
        std::vector<Series> key{{"Count (nᵥ):"}, {"0", sample(theme_.faint)}};
        const int highest = highestCount();
        for (const int count : keyValues(1, highest)) {
            key.push_back({grouped(count), sample(shadeOf(count, highest))});
        }
        key.push_back({"all " + grouped(run_.trace.r), sample(sharedColour)});
        if (!run_.problem().forbidden().empty()) {
            key.push_back({"Forbidden", sample(theme_.danger)});
        }
        if (stride_ > 1) {
            key.push_back({"(1 in " + grouped(stride_) + " coloured)"});
        }
        if (marks) {
            key.push_back({"Latest pick, and what it adds",
                           {.colour = pickColour, .mark = Mark::Circle, .size = 9, .hollow = true}});
        }
        return key;
    }

    void addElement(Element e, const QColor& colour, double scale) {
        if (onEdges_) {
            figure_.strokes.push_back({{lineOf(e)}, colour, scale * std::clamp(frame().radius() * 0.8, 1.0, 3.0)});
        } else if (inView(centreOf(e))) {
            figure_.dots.push_back({centreOf(e), memberRadius() * scale, colour, theme_.surface});
        }
    }

    GraphFigure::Label labelFor(Element e, bool strong) const {
        return {centreOf(e), onEdges_ ? 2 : memberRadius() * 1.3 + 2, labelOf(instance_, e, 22), strong};
    }

    void addCounts() {
        const std::vector<int>& counts = scene_.cursor->counts();
        std::vector<Element> used;
        for (std::size_t i = 0; i < run_.used.size(); ++i) {
            const int count = counts[run_.used[i]];
            if (count > 0 && (i % stride_ == 0 || (count == run_.trace.r && run_.shared.size() < fewSharedEdges))) {
                used.push_back(run_.used[i]);
            }
        }
        std::ranges::stable_sort(used, {}, [&](Element e) { return counts[e]; });
        const int highest = highestCount();
        for (const Element e : used) {
            const double share = std::min(1.0, static_cast<double>(counts[e]) / highest);
            addElement(e, shadeOf(counts[e], highest), counts[e] == run_.trace.r ? 1.5 : 1 + 0.25 * share);
        }
        // Where nearly all is used and crowded, only the shared elements are worth a name.
        const bool crowded =
            static_cast<double>(std::ranges::count_if(used, [&](Element e) { return inView(centreOf(e)); })) >
            frame().area().width() * frame().area().height() / 1200;
        for (auto e = used.rbegin(); e != used.rend() && !onEdges_ && figure_.labels.size() < mostGraphLabels; ++e) {
            if (inView(centreOf(*e)) && (!crowded || counts[*e] == run_.trace.r)) {
                figure_.labels.push_back(labelFor(*e, true));
            }
        }
    }

    /// Marks the vertices of `e` that are not yet `covered`, and links them to it.
    void addReach(Element e, std::vector<bool>& covered, const QColor& colour, bool asRings) {
        GraphFigure::Stroke links{{}, withAlpha(colour, 0.75), 1};
        const std::span<const Element> neighbours =
            onEdges_ ? std::span<const Element>() : instance_.graph().neighbours(e);
        const std::size_t firstDot = figure_.dots.size();
        for (const Element v : instance_.reachOf(e)) {
            if (!covered[v] && marks_ < mostGraphMarks && inView(frame().pixelOf(v))) {
                const double radius = std::max(frame().radius(), 1.3);
                figure_.dots.push_back(
                    asRings ? GraphFigure::Dot{frame().pixelOf(v), memberRadius() * 1.25 + 0.6, {}, colour}
                            : GraphFigure::Dot{frame().pixelOf(v), radius + 0.4, colour});
                ++marks_;
                if (std::ranges::binary_search(neighbours, v)) {
                    links.lines.emplace_back(frame().pixelOf(e), frame().pixelOf(v));
                }
            }
            covered[v] = true;
        }
        links.colour = withAlpha(colour, figure_.dots.size() - firstDot > 20 ? 0.4 : 0.85);
        figure_.strokes.push_back(std::move(links));
    }

    void addSolution(const Set& members) {
        const int n = instance_.graph().vertexCount();
        const QColor pale = theme_.tint(colour_, 0.6);
        std::vector<bool> covered(n);
        for (const Element e : members) {
            addReach(e, covered, pale, false);
        }
        figure_.key = {{"Solution " + grouped(focus_.solution + 1) + ':'},
                       {counted(std::ssize(members), "member"), sample(theme_.ramp(colour_, 0.8))}};
        if (const auto reached = std::count(covered.begin(), covered.end(), true); reached > 0) {
            const bool few = static_cast<std::size_t>(n - reached) <= mostGraphMarks / 4;
            for (Element v = 0; v < n && few; ++v) {
                if (!covered[v] && inView(frame().pixelOf(v))) {
                    figure_.dots.push_back(
                        {frame().pixelOf(v), std::max(frame().radius(), 1.5) + 0.8, theme_.surface, theme_.danger});
                }
            }
            figure_.key.push_back({grouped(reached) + " covered", {.colour = pale, .mark = Mark::Circle}});
            figure_.key.push_back(
                {grouped(n - reached) + " missed",
                 {.colour = few ? theme_.danger : theme_.faint, .mark = Mark::Circle, .hollow = few}});
        }
        for (const Element e : members) {
            addElement(e, theme_.ramp(colour_, 0.8), 1.4);
            if (!onEdges_ && figure_.labels.size() < mostGraphLabels) {
                figure_.labels.push_back(labelFor(e, true));
            }
        }
    }

    void addForbidden() {
        for (const Element e : run_.problem().forbidden()) {
            addElement(e, theme_.danger, 1);
        }
    }

    void highlight(Element e, const QColor& colour) {
        if (onEdges_) {
            figure_.strokes.push_back({{lineOf(e)}, withAlpha(colour, 0.6), 6});
        } else {
            figure_.dots.push_back({centreOf(e), memberRadius() * 1.5 + 2.5, {}, colour});
            figure_.dots.push_back({centreOf(e), memberRadius() * 1.5 + 3.5, {}, colour});
        }
        GraphFigure::Label label = labelFor(e, true);
        std::erase_if(figure_.labels, [&](const GraphFigure::Label& other) { return other.at == label.at; });
        label.clearance += 5;
        figure_.labels.insert(figure_.labels.begin(), label);
    }

    void addPick() {
        Set before = scene_.cursor->solutions()[std::max<int>(step_->solution, 0)];
        std::erase(before, step_->added);
        if (step_->removed != noElement) {
            before.push_back(step_->removed);
        }
        std::vector<bool> covered = coveredBy(instance_, before);
        marks_ = 0;
        addReach(step_->added, covered, pickColour, true);
        highlight(step_->added, pickColour);
    }

    void addFocus(Element e) {
        if (!onEdges_) {
            GraphFigure::Stroke links{{}, withAlpha(theme_.ink, instance_.degree(e) > 20 ? 0.3 : 0.7), 1};
            for (const Element v : instance_.graph().neighbours(e)) {
                if (links.lines.size() < mostGraphMarks / 4) {
                    links.lines.emplace_back(frame().pixelOf(e), frame().pixelOf(v));
                }
            }
            figure_.strokes.push_back(std::move(links));
        }
        highlight(e, theme_.ink);
    }

    /// Every vertex is named once they stand far enough apart.
    void addPlainLabels() {
        if (frame().radius() < 5) {
            return;
        }
        for (Element v = 0; v < instance_.graph().vertexCount() && figure_.labels.size() < mostGraphLabels; ++v) {
            const QPointF at = frame().pixelOf(v);
            if (inView(at) && std::ranges::count(figure_.labels, at, &GraphFigure::Label::at) == 0) {
                figure_.labels.push_back(
                    {at, frame().radius() + 3, displayText(instance_.graph().label(v), 22), false});
            }
        }
    }

    const Scene& scene_;
    const Run& run_;
    const Instance& instance_;
    const Theme& theme_;
    QColor colour_;
    bool onEdges_;
    Selection focus_;
    const Step* step_;
    std::size_t marks_ = 0;
    int stride_ = 1; ///< Thousands of coloured edges would be one blot.
    GraphFigure figure_;
};

} // namespace

GraphFigure graphFigure(const Scene& scene, const Canvas& canvas) {
    return GraphComposer(scene, canvas).compose();
}

} // namespace divscope::ui
