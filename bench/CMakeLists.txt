add_executable(ssggen_bench EXCLUDE_FROM_ALL
  baselines.cpp fuzzing.cpp large.cpp main.cpp measure.cpp million.cpp peer.cpp references.cpp rewards.cpp
  stages.cpp storm.cpp structured.cpp iterations.cpp jani.cpp tie.cpp to_order.cpp geometry.cpp public_sets.cpp shrinking.cpp)
ssggen_configure(ssggen_bench)
ssggen_join_sources(ssggen_bench)
ssggen_use_huge_pages(ssggen_bench)
target_link_libraries(ssggen_bench PRIVATE ssggen::harness Boost::headers nlohmann_json::nlohmann_json)
target_compile_definitions(ssggen_bench PRIVATE SSGGEN_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
