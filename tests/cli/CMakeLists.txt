divscope_add_tests(cli SOURCES program.cpp commands_test.cpp failures_test.cpp)
target_compile_definitions(cli_tests PRIVATE DIVSCOPE_PROGRAM="$<TARGET_FILE:divscope>")
add_dependencies(cli_tests divscope)

if(DIVSCOPE_SANITIZE)
    set(flags -fsanitize=${DIVSCOPE_SANITIZE})
endif()
add_test(NAME cli/installed
         COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DWORK=${CMAKE_CURRENT_BINARY_DIR}/installed
                 -DEXAMPLE=${PROJECT_SOURCE_DIR}/tests/example -DGENERATOR=${CMAKE_GENERATOR}
                 -DCOMPILER=${CMAKE_CXX_COMPILER} -DFLAGS=${flags}
                 -P ${CMAKE_CURRENT_SOURCE_DIR}/installed.cmake)
