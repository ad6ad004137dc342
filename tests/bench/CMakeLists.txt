find_package(benchmark QUIET)
if(NOT benchmark_FOUND)
    message(STATUS "Google Benchmark is absent, so there is no `benchmarks` target")
    return()
endif()

add_custom_target(benchmarks)

# A program that `./dev bench` builds and runs, and that the default build leaves out.
function(divscope_add_bench area)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
    add_executable(${area}_bench EXCLUDE_FROM_ALL ${arg_SOURCES})
    set_target_properties(${area}_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)
    target_link_libraries(${area}_bench PRIVATE divscope_test_support benchmark::benchmark ${arg_LIBRARIES})
    add_dependencies(benchmarks ${area}_bench)
endfunction()

divscope_add_bench(core LIBRARIES benchmark::benchmark_main SOURCES
    cancel_bench.cpp
    dense_bench.cpp
    inputs.cpp
    refine_bench.cpp
    sparse_bench.cpp
    trace_bench.cpp
)
divscope_add_bench(window LIBRARIES divscope_ui SOURCES inputs.cpp window_bench.cpp)
