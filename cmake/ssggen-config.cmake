include(${CMAKE_CURRENT_LIST_DIR}/link_dependencies.cmake)

# Only a program that uses ssggen/testing.hpp needs Boost.Regex, so others build without it.
find_library(SSGGEN_boost_regex_LIBRARY boost_regex)
if(SSGGEN_boost_regex_LIBRARY)
  ssggen_import(boost_regex boost/regex.hpp boost_regex)
endif()

include(${CMAKE_CURRENT_LIST_DIR}/ssggen-targets.cmake)
