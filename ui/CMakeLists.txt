add_library(divscope_ui STATIC
    entry.cpp
    control/analysis.cpp control/controller.cpp control/job.cpp control/placement.cpp control/playback.cpp
    control/run.cpp control/scene.cpp control/settings_history.cpp
    look/icons.cpp look/theme.cpp look/wording.cpp
    figures/axes.cpp figures/chart.cpp figures/chart_plot.cpp figures/counts_chart.cpp figures/diversity_chart.cpp
    figures/figure.cpp figures/g_charts.cpp figures/graph_backdrop.cpp figures/graph_figure.cpp figures/graph_frame.cpp
    figures/graph_painter.cpp figures/legend.cpp figures/matrix_charts.cpp figures/measures.cpp
    figures/study_figure.cpp figures/sweep_charts.cpp figures/views.cpp
    export/page.cpp export/save.cpp
    explain/guarantee_list.cpp explain/html.cpp explain/pseudocode.cpp explain/sentences.cpp explain/step_story.cpp
    widgets/file_choice.cpp widgets/parts.cpp widgets/rows_model.cpp widgets/slider.cpp widgets/text_view.cpp
    panes/breakpoints_pane.cpp panes/chart_pane.cpp panes/compare_pane.cpp panes/figure_pane.cpp panes/g_pane.cpp
    panes/graph_pane.cpp panes/optimum_pane.cpp panes/pane.cpp panes/selection_menu.cpp panes/solutions_pane.cpp
    panes/text_panes.cpp
    setup/algorithm_sections.cpp setup/constraint_section.cpp setup/problem_sections.cpp setup/result_card.cpp
    setup/section.cpp setup/setup_pane.cpp
    dialogs/capacities_dialog.cpp dialogs/dialog.cpp dialogs/export_dialog.cpp dialogs/figure_preview.cpp
    dialogs/help_dialog.cpp dialogs/import_dialog.cpp dialogs/page_form.cpp dialogs/study_window.cpp
    dialogs/task_bar.cpp
    window/banner.cpp window/file_menu.cpp window/focus_keys.cpp window/main_window.cpp window/menus.cpp
    window/pane_board.cpp window/pane_group.cpp window/progress.cpp window/timeline.cpp window/tour.cpp)
set_target_properties(divscope_ui PROPERTIES AUTOMOC ON)
target_link_libraries(divscope_ui PUBLIC divscope_core Qt6::Widgets
                                  PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(divscope_ui PRIVATE <QtWidgets> <qcustomplot.h>)
divscope_strict_warnings(divscope_ui)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(divscope_ui look PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
                 FILES ${PROJECT_SOURCE_DIR}/resources/style.qss ${icons})
