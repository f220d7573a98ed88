cmake_minimum_required(VERSION 3.22)
project(own_solver LANGUAGES CXX)

# Either an installed ssggen, or with -DSSGGEN_CHECKOUT=PATH its sources.
if(SSGGEN_CHECKOUT)
  add_subdirectory(${SSGGEN_CHECKOUT} ssggen EXCLUDE_FROM_ALL)
else()
  find_package(ssggen 1 REQUIRED)
endif()

add_executable(own_solver main.cpp)
target_link_libraries(own_solver PRIVATE ssggen::ssggen)
