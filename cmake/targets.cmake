function(ssggen_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(${target} PRIVATE fmt::fmt)
  # Without fused multiply-adds, sweeps give the same bits on every processor.
  target_compile_options(${target} PRIVATE
    -ffp-contract=off -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
    -Wno-missing-field-initializers
    # GCC 12 reports overlaps in std::string that cannot happen (its bug 105329).
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
    $<$<BOOL:${SSGGEN_WERROR}>:-Werror>)
endfunction()

# For programs only. A sanitizer brings its own allocator.
function(ssggen_use_huge_pages program)
  if(NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize=")
    target_sources(${program} PRIVATE ${PROJECT_SOURCE_DIR}/cli/huge_pages.cpp)
  endif()
endfunction()

# ssggen_library(name sources...) makes the library ssggen::name.
function(ssggen_library name)
  add_library(ssggen_${name} STATIC ${ARGN})
  add_library(ssggen::${name} ALIAS ssggen_${name})
  set_target_properties(ssggen_${name} PROPERTIES EXPORT_NAME ${name})
  target_include_directories(ssggen_${name} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  ssggen_configure(ssggen_${name})
endfunction()

# ssggen_embed(target function files...) defines `function`, which lists the files' stems and texts.
function(ssggen_embed target function)
  set(entries "")
  foreach(file IN LISTS ARGN)
    get_filename_component(stem ${file} NAME_WLE)
    file(READ ${file} text)
    string(APPEND entries "      {\"${stem}\", R\"embedded(${text})embedded\"},\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  endforeach()
  configure_file(${PROJECT_SOURCE_DIR}/cmake/embedded.cpp.in ${function}.cpp @ONLY)
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp)
endfunction()
