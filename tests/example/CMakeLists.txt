# A project of its own: the tests build it here, and once more against an installed DivScope.
cmake_minimum_required(VERSION 3.25)
project(Committees LANGUAGES CXX)

if(PROJECT_IS_TOP_LEVEL)
    find_package(DivScope 1.0 REQUIRED)
endif()
add_executable(committees committees.cpp)
target_link_libraries(committees PRIVATE DivScope::core)
