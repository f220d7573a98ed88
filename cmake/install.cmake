include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/ssggen)
# The component `program` is all but the C++ libraries and their headers.
install(TARGETS ssggen COMPONENT program)
install(TARGETS ssggen_libraries ssggen_support ssggen_core ssggen_formats ssggen_properties
                ssggen_sets ssggen_generator ssggen_transform ssggen_cases ssggen_analysis
                ssggen_solver ssggen_report ssggen_corpus ssggen_harness
        EXPORT ssggen-targets)
install(EXPORT ssggen-targets NAMESPACE ssggen:: DESTINATION ${package_dir})
install(DIRECTORY include/ssggen TYPE INCLUDE)
write_basic_package_version_file(ssggen-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/ssggen-config.cmake cmake/link_dependencies.cmake
              ${PROJECT_BINARY_DIR}/ssggen-config-version.cmake
        DESTINATION ${package_dir})

# Made at install time, so that building the program alone is enough.
install(CODE "
  execute_process(COMMAND \"$<TARGET_FILE:ssggen>\" --man
                  OUTPUT_FILE \"${PROJECT_BINARY_DIR}/ssggen.1\" COMMAND_ERROR_IS_FATAL ANY)
  execute_process(COMMAND \"$<TARGET_FILE:ssggen>\" --bash-completion
                  OUTPUT_FILE \"${PROJECT_BINARY_DIR}/ssggen.bash\" COMMAND_ERROR_IS_FATAL ANY)"
  COMPONENT program)
install(FILES ${PROJECT_BINARY_DIR}/ssggen.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1
        COMPONENT program)
install(FILES ${PROJECT_BINARY_DIR}/ssggen.bash RENAME ssggen
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions COMPONENT program)
install(FILES README.md LICENSE CITATION.cff TYPE DOC COMPONENT program)
install(DIRECTORY docs workflow TYPE DOC COMPONENT program)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The ssggen contributors")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "coinor-libclp-dev, libarchive-dev, libboost-regex-dev, libflint-dev, libfmt-dev, libgmp-dev, libmpfr-dev, libtbb-dev, libyaml-cpp-dev, zlib1g-dev")
include(CPack)
