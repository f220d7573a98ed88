# own_solver/ is a project of its own. This target lets the linter and editors see it.
add_executable(ssggen_example EXCLUDE_FROM_ALL own_solver/main.cpp)
ssggen_configure(ssggen_example)
target_link_libraries(ssggen_example PRIVATE ssggen::ssggen)
