add_executable(divscope)
divscope_sources(divscope *.cpp)
# It holds CLI11, which is large enough to be a batch of its own.
set_source_files_properties(arguments.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(divscope PRIVATE divscope_ui divscope_core CLI11::CLI11 Threads::Threads)
divscope_strict_warnings(divscope)
