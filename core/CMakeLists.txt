ssggen_library(core assembler.cpp contest.cpp number_table.cpp reward_analysis.cpp game.cpp game_builder.cpp game_data.cpp graph.cpp mecs.cpp
  predecessors.cpp qualitative.cpp sccs.cpp state_table.cpp threshold.cpp)
target_link_libraries(ssggen_core PUBLIC ssggen::support)
