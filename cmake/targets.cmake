function(ssggen_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(${target} PRIVATE fmt::fmt)
  # Without fused multiply-adds, iterations give the same bits on every processor.
  target_compile_options(${target} PRIVATE
    -ffp-contract=off -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
    -Wno-missing-field-initializers
    # GCC 12 reports overlaps in std::string that cannot happen (its bug 105329).
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
    $<$<BOOL:${SSGGEN_WERROR}>:-Werror>)
endfunction()

# Compiles the target's sources as one unit, and those of each named folder as another. Most of the
# compiler's time goes on headers and templates, which it then meets once a unit and not once a file.
function(ssggen_join_sources target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    get_filename_component(source ${source} ABSOLUTE)
    file(RELATIVE_PATH path ${CMAKE_CURRENT_SOURCE_DIR} ${source})
    string(REGEX REPLACE "/.*" "" unit ${path})
    if(NOT unit IN_LIST ARGN)
      set(unit ${target})
    endif()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${SSGGEN_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

# For code in which no time is spent: optimising it further takes longer than it saves.
function(ssggen_optimise_lightly target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()

# For programs only. A sanitizer brings its own allocator.
function(ssggen_use_huge_pages program)
  if(NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize=")
    target_sources(${program} PRIVATE ${PROJECT_SOURCE_DIR}/cli/huge_pages.cpp)
  endif()
endfunction()

# ssggen_library(name [folders...]) makes the library ssggen::name of all sources below the current
# folder, but for a program's main.cpp. The named folders are compiled as units of their own.
function(ssggen_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/main.cpp$")
  add_library(ssggen_${name} STATIC ${sources})
  add_library(ssggen::${name} ALIAS ssggen_${name})
  set_target_properties(ssggen_${name} PROPERTIES EXPORT_NAME ${name})
  # The Python module links the same objects as the program.
  set_target_properties(ssggen_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(ssggen_${name} PRIVATE -fno-semantic-interposition)
  target_include_directories(ssggen_${name} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  ssggen_configure(ssggen_${name})
  ssggen_join_sources(ssggen_${name} ${ARGN})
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
