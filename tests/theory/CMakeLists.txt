# divscope_add_tests(theory SOURCES name_test.cpp)
