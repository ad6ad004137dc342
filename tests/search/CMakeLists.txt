# divscope_add_tests(search SOURCES name_test.cpp)
