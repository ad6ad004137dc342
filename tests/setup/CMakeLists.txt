divscope_add_tests(setup SOURCES layout_test.cpp settings_test.cpp store_test.cpp study_test.cpp workspace_test.cpp)
