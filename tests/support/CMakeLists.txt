# Free of Qt, so that the benchmarks can use it too.
add_library(divscope_test_support STATIC brute_force.cpp literal.cpp random_instances.cpp shared_data.cpp)
target_link_libraries(divscope_test_support PUBLIC divscope_core)
target_compile_definitions(divscope_test_support PUBLIC DIVSCOPE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_library(divscope_test_main STATIC test_main.cpp)
target_link_libraries(divscope_test_main PUBLIC divscope_test_support Qt6::Test PRIVATE Qt6::Widgets)
