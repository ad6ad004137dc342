# divscope_add_tests(io SOURCES name_test.cpp)
