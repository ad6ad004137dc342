# Only include/divscope is public. The program and the tests link the static archive and may use the rest.
add_library(divscope_core STATIC)
target_include_directories(divscope_core PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR})
target_compile_definitions(divscope_core PUBLIC DIVSCOPE_VERSION="${PROJECT_VERSION}")
target_compile_options(divscope_core PRIVATE -fno-semantic-interposition)
target_link_libraries(divscope_core PRIVATE Qt6::Core Threads::Threads LibArchive::LibArchive PkgConfig::igraph
                                            PkgConfig::hwy ${GLPK_LIBRARY})
divscope_strict_warnings(divscope_core)

target_sources(divscope_core PRIVATE kernels.cpp parallel.cpp)
# Highway compiles this file once per instruction set, by having it include itself.
set_source_files_properties(kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
foreach(part graph problem algorithms trace theory search setup study layout io store)
    add_subdirectory(${part})
endforeach()
