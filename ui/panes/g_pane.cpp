#include "ui/panes/g_pane.h"

#include "ui/panes/chart_pane.h"

namespace divscope::ui {

GPane::GPane(Controller& controller)
    : Pane(controller, "g", "g explorer", Change::Options),
      variable_(makeFlatComboBox("Horizontal axis", "Which argument runs along the axis",
                                 {"Against n", "Against K", "Against r"})),
      reset_(makeToolButton("This problem’s", "Go back to g(n, K, r) of the open problem")) {
    const std::array names{"Elements (n)", "Size (K)", "Subsets (r)"};
    const std::array tips{"How many elements there are to choose from", "How many a subset may hold",
                          "How many subsets there are"};
    QBoxLayout* controls = row({});
    controls->setContentsMargins(8, 0, 8, 4);
    for (int i = 0; i < 3; ++i) {
        sliders_[i] = described(new Slider, names[i], tips[i]);
        boxes_[i] = makeSpinBox(names[i], tips[i], i == 1 ? 0 : 1, i == 2 ? maxSolutions : 100'000'000);
        controls->addLayout(row({names[i], sliders_[i], boxes_[i]}));
        controls->addSpacing(6);
        connect(sliders_[i], &Slider::valueChanged, this, [this, i](int value) { setArgument(i, value); });
        connect(boxes_[i], &QSpinBox::valueChanged, this, [this, i](int value) { setArgument(i, value); });
    }
    QBoxLayout* charts = row({});
    charts->addWidget(new ChartPane(controller, "g"), 2);
    charts->addWidget(new ChartPane(controller, "profile"), 1);
    QBoxLayout* layout = column({charts, controls});
    layout->setStretch(0, 1);
    setLayout(layout);

    setTools(row({reset_, variable_}));
    connect(reset_, &QToolButton::clicked, this,
            [&controller] { controller.editOptions([](ViewOptions& options) { options.gArguments.reset(); }); });
    connect(variable_, &QComboBox::activated, this, [&controller](int index) {
        controller.editOptions([index](ViewOptions& options) { options.gVariable = index; });
    });
}

void GPane::setArgument(int index, int value) {
    std::array arguments = scene().gArguments();
    arguments.at(index) = value;
    arguments[1] = std::min(arguments[1], arguments[0]);
    controller().editOptions([&](ViewOptions& options) { options.gArguments = arguments; });
    invalidate(Change::Options);
}

void GPane::refresh(Changes /*changes*/) {
    const std::array arguments = scene().gArguments();
    const std::array highest{std::max(500, scene().run->problem().size()), arguments[0],
                             std::max(100, scene().run->trace.r)};
    for (int i = 0; i < 3; ++i) {
        sliders_[i]->display(boxes_[i]->minimum(), std::max(highest[i], arguments[i]), arguments[i]);
        display(boxes_[i], arguments[i]);
    }
    variable_->setCurrentIndex(scene().options.gVariable);
    reset_->setVisible(scene().options.gArguments.has_value());
}

} // namespace divscope::ui
