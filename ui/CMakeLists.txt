add_library(divscope_ui STATIC)
divscope_sources(divscope_ui *.cpp)
set_target_properties(divscope_ui PROPERTIES AUTOMOC ON)
target_link_libraries(divscope_ui PUBLIC divscope_core Qt6::Widgets
                                  PRIVATE Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6 PkgConfig::cgif)
target_precompile_headers(divscope_ui PRIVATE <QtWidgets> <qcustomplot.h>)
divscope_strict_warnings(divscope_ui)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(divscope_ui look PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
                 FILES ${PROJECT_SOURCE_DIR}/resources/style.qss ${icons})
