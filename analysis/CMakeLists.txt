ssggen_library(analysis
  axis.cpp biases.cpp box_plot.cpp census.cpp chart.cpp features.cpp page.cpp report.cpp statistics.cpp
  survey.cpp svg.cpp)
target_link_libraries(ssggen_analysis PUBLIC ssggen::core)

ssggen_embed(ssggen_analysis page_assets
  ${CMAKE_CURRENT_SOURCE_DIR}/assets/style.css ${CMAKE_CURRENT_SOURCE_DIR}/assets/sorting.js)
