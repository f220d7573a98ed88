ssggen_library(report)
ssggen_optimise_lightly(ssggen_report)
target_link_libraries(ssggen_report PUBLIC ssggen::support)

ssggen_embed(ssggen_report page_assets
  ${CMAKE_CURRENT_SOURCE_DIR}/assets/style.css ${CMAKE_CURRENT_SOURCE_DIR}/assets/sorting.js
  ${CMAKE_CURRENT_SOURCE_DIR}/assets/scatter.js)
