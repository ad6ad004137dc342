cmake_minimum_required(VERSION 3.25)
project(DivScope VERSION 1.1.0 LANGUAGES CXX
        DESCRIPTION "Find good and diverse solutions on a graph or a map, and watch them form")

option(DIVSCOPE_WERROR "Treat warnings in the source as errors" OFF)
option(DIVSCOPE_TESTS "Build the tests" ON)
set(DIVSCOPE_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined or thread")

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# A file spends most of its compile time in the headers, which a batch reads once.
option(CMAKE_UNITY_BUILD "Compile the sources in batches" ON)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF) # moc need not wait for the libraries.
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(DIVSCOPE_SANITIZE)
    add_compile_options(-fsanitize=${DIVSCOPE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${DIVSCOPE_SANITIZE})
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Svg PrintSupport)
find_package(Threads REQUIRED)
find_package(LibArchive REQUIRED)
find_package(PkgConfig REQUIRED)
# Debian's CMake file for igraph names libraries that are not installed.
pkg_check_modules(igraph REQUIRED IMPORTED_TARGET igraph)
pkg_check_modules(hwy REQUIRED IMPORTED_TARGET libhwy)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(cgif REQUIRED IMPORTED_TARGET cgif)
find_package(ZLIB REQUIRED)
find_package(CLI11 REQUIRED)
find_path(NANOFLANN_INCLUDE_DIR nanoflann.hpp REQUIRED)
find_path(GLPK_INCLUDE_DIR glpk.h REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)

find_package(QCustomPlotQt6 QUIET)
if(NOT QCustomPlotQt6_FOUND)
    # Only Debian ships a CMake file. Elsewhere, the library must be a build for Qt 6.
    find_path(QCUSTOMPLOT_INCLUDE_DIR qcustomplot.h PATH_SUFFIXES qcustomplot REQUIRED)
    find_library(QCUSTOMPLOT_LIBRARY NAMES QCustomPlotQt6 qcustomplot-qt6 qcustomplot REQUIRED)
    add_library(QCustomPlotQt6::QCustomPlotQt6 UNKNOWN IMPORTED)
    set_target_properties(QCustomPlotQt6::QCustomPlotQt6 PROPERTIES IMPORTED_LOCATION ${QCUSTOMPLOT_LIBRARY}
                          INTERFACE_INCLUDE_DIRECTORIES ${QCUSTOMPLOT_INCLUDE_DIR})
endif()

# Adds the sources that match the patterns, in their subfolders too. Each folder is compiled as one batch.
function(divscope_sources target)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
    target_sources(${target} PRIVATE ${sources})
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    foreach(source ${sources})
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME folder)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
    endforeach()
endfunction()

function(divscope_strict_warnings target)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion $<$<BOOL:${DIVSCOPE_WERROR}>:-Werror>)
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(resources)
if(DIVSCOPE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
