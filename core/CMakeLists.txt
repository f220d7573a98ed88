ssggen_library(core assembler.cpp game.cpp game_builder.cpp game_graph.cpp mecs.cpp
  predecessors.cpp qualitative.cpp sccs.cpp)
target_link_libraries(ssggen_core PUBLIC ssggen::support)
