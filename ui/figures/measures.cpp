#include "ui/figures/measures.h"

#include "ui/look/wording.h"

namespace divscope::ui {

Measures::Measures(const Scene& scene)
    : shares_(scene.options.shares), best_(scene.bestKnown().value), bound_(scene.run->basis->bound.value),
      valueUnit_(static_cast<double>(shares_ ? std::max<Value>(best_, 1) : scene.run->problem().objective().scale())),
      ssUnit_(static_cast<double>(shares_ ? std::max<Value>(bound_, 1) : 1)), bestNoun_(bestKnownNoun(scene)) {}

} // namespace divscope::ui
