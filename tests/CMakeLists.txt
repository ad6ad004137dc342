find_package(Qt6 REQUIRED COMPONENTS Test)

add_subdirectory(support)

# One program per folder, to keep linking cheap, and one CTest entry per NAME_test.cpp in it.
function(divscope_add_tests area)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
    add_executable(${area}_tests ${arg_SOURCES})
    set_target_properties(${area}_tests PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    target_compile_options(${area}_tests PRIVATE -O1)
    target_link_libraries(${area}_tests PRIVATE divscope_test_main ${arg_LIBRARIES})
    target_precompile_headers(${area}_tests PRIVATE <QTest>)
    list(FILTER arg_SOURCES INCLUDE REGEX "_test\\.cpp$")
    foreach(source ${arg_SOURCES})
        cmake_path(GET source STEM name)
        add_test(NAME ${area}/${name} COMMAND ${area}_tests ${name})
    endforeach()
endfunction()

foreach(area engine theory search io setup ui cli example bench)
    add_subdirectory(${area})
endforeach()
