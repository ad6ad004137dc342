# divscope_add_tests(setup SOURCES name_test.cpp)
