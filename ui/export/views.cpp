#include "ui/export/views.h"

#include "ui/map/graph_view.h"
#include "ui/plan/difference.h"
#include "ui/plan/gallery.h"

namespace divscope::ui {

const std::vector<View>& views() {
    static const std::vector<View> all = [] {
        std::vector<View> list = chartViews();
        list.insert(list.end(), {graphView(), galleryView(), differenceView()});
        return list;
    }();
    return all;
}

const View& viewNamed(const QString& name) {
    return findView(views(), name);
}

} // namespace divscope::ui
