ssggen_library(generator)
target_link_libraries(ssggen_generator PUBLIC ssggen::core PRIVATE $<BUILD_INTERFACE:Boost::headers>)

file(GLOB presets CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/presets/*.yaml)
ssggen_embed(ssggen_generator preset_files ${presets})
