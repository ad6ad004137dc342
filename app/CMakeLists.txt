add_executable(divscope arguments.cpp console.cpp info.cpp interrupt.cpp job.cpp main.cpp optimum.cpp plot.cpp
               report.cpp solve.cpp study.cpp sweep.cpp trace.cpp window.cpp)
target_link_libraries(divscope PRIVATE divscope_ui divscope_core Threads::Threads)
divscope_strict_warnings(divscope)
