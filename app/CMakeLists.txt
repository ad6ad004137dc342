add_executable(divscope arguments.cpp console.cpp info.cpp interrupt.cpp job.cpp main.cpp optimum.cpp plot.cpp
               report.cpp solve.cpp study.cpp sweep.cpp trace.cpp window.cpp)
# It holds CLI11, which is large enough to be a batch of its own.
set_source_files_properties(arguments.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(divscope PRIVATE divscope_ui divscope_core Threads::Threads)
divscope_strict_warnings(divscope)
