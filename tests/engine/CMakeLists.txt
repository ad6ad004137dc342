divscope_add_tests(engine LIBRARIES PkgConfig::hwy SOURCES
    algorithms_test.cpp
    constraint_test.cpp
    experiment_test.cpp
    explain_test.cpp
    objective_test.cpp
    trace_test.cpp
)
