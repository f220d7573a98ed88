ssggen_library(solver
  algorithms.cpp hardness.cpp solve.cpp subgame.cpp weights.cpp
  certificates/checker.cpp certificates/file.cpp
  chains/exact_block.cpp chains/float_block.cpp chains/lifting.cpp
  iteration/bvi.cpp iteration/deflation.cpp iteration/iteration.cpp iteration/ovi.cpp
  iteration/sweep.cpp iteration/vi.cpp iteration/wp.cpp
  proving/bracket.cpp proving/exact_values.cpp proving/prover.cpp proving/quotient.cpp
  proving/tilted_game.cpp proving/warm_up.cpp
  strategies/lp_si.cpp strategies/precise_topological.cpp strategies/proper.cpp strategies/si.cpp)
target_link_libraries(ssggen_solver
  PUBLIC ssggen::core
  PRIVATE ssggen_imported::flint ssggen_imported::glpk $<BUILD_INTERFACE:Eigen3::Eigen>)
# Eigen would otherwise pick its vector instructions, and so its rounding, by the processor.
target_compile_definitions(ssggen_solver PRIVATE EIGEN_DONT_VECTORIZE)
