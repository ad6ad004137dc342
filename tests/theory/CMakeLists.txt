divscope_add_tests(theory SOURCES bounds_test.cpp guarantees_test.cpp)
