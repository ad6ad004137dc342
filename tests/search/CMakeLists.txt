divscope_add_tests(search SOURCES optimum_test.cpp refine_test.cpp swap_values_test.cpp LIBRARIES ${GLPK_LIBRARY})
