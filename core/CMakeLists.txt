ssggen_library(core assembler.cpp game.cpp game_builder.cpp game_data.cpp graph.cpp mecs.cpp
  predecessors.cpp qualitative.cpp sccs.cpp state_table.cpp threshold.cpp)
target_link_libraries(ssggen_core PUBLIC ssggen::support)
