# divscope_add_tests(engine SOURCES name_test.cpp)
