ssggen_library(report
  axis.cpp box_plot.cpp chart.cpp comparison_page.cpp feature_page.cpp junit.cpp page.cpp svg.cpp)
target_link_libraries(ssggen_report PUBLIC ssggen::support)

ssggen_embed(ssggen_report page_assets
  ${CMAKE_CURRENT_SOURCE_DIR}/assets/style.css ${CMAKE_CURRENT_SOURCE_DIR}/assets/sorting.js
  ${CMAKE_CURRENT_SOURCE_DIR}/assets/scatter.js)
