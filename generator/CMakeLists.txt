ssggen_library(generator
  action_filler.cpp blocks.cpp constructions.cpp draft.cpp parameters.cpp presets.cpp procedures.cpp
  recipe.cpp shape.cpp
  editing/editable_game.cpp editing/edits.cpp editing/mutations.cpp
  guidelines/features.cpp guidelines/mec.cpp guidelines/planted.cpp guidelines/random.cpp
  guidelines/scc.cpp guidelines/tree.cpp
  tailoring/blocks.cpp tailoring/cycles.cpp tailoring/entrances.cpp tailoring/intervals.cpp
  tailoring/laws.cpp tailoring/odds.cpp tailoring/padding.cpp tailoring/preferences.cpp
  tailoring/request.cpp tailoring/skeleton.cpp tailoring/sketch.cpp tailoring/totals.cpp
  tailoring/wiring.cpp
  rewards/planting.cpp rewards/range.cpp rewards/rewards.cpp
  families/bigmec.cpp families/chains.cpp families/haddad_monmege.cpp families/mulmec.cpp
  families/scc_trees.cpp)
target_link_libraries(ssggen_generator PUBLIC ssggen::core PRIVATE $<BUILD_INTERFACE:Boost::headers>)

file(GLOB presets CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/presets/*.yaml)
ssggen_embed(ssggen_generator preset_files ${presets})
