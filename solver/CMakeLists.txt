ssggen_library(solver)
target_link_libraries(ssggen_solver
  PUBLIC ssggen::core
  PRIVATE ssggen_imported::flint ssggen_imported::clp ssggen_imported::coinutils
          $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:Boost::headers>)
# Under a namespace of our own, the linker cannot mix Eigen up with the one in a user's program.
target_compile_definitions(ssggen_solver PRIVATE Eigen=ssggen_eigen)
