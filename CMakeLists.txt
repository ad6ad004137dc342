cmake_minimum_required(VERSION 3.25)
project(DivScope VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Find good and diverse solutions on a graph, and watch them form")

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
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(DIVSCOPE_SANITIZE)
    add_compile_options(-fsanitize=${DIVSCOPE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${DIVSCOPE_SANITIZE})
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Svg PrintSupport)
find_package(QCustomPlotQt6 REQUIRED)
find_package(Threads REQUIRED)
find_package(LibArchive REQUIRED)
find_package(PkgConfig REQUIRED)
# Debian's CMake file for igraph names libraries that are not installed.
pkg_check_modules(igraph REQUIRED IMPORTED_TARGET igraph)
pkg_check_modules(hwy REQUIRED IMPORTED_TARGET libhwy)
find_library(GLPK_LIBRARY glpk REQUIRED)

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
