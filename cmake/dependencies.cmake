include(${CMAKE_CURRENT_LIST_DIR}/link_dependencies.cmake)

# Header-only, or for the harness alone: users of the installed libraries can do without them.
find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS regex)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(nlohmann_json 3 REQUIRED)
