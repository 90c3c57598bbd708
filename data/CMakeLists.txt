# The programs find the compiled schema beside them in the build folder.
pkg_get_variable(compile_schemas gio-2.0 glib_compile_schemas)
set(schemas ${PROJECT_BINARY_DIR}/glib-2.0/schemas)
file(MAKE_DIRECTORY ${schemas})
add_custom_command(
  OUTPUT ${schemas}/gschemas.compiled
  COMMAND ${compile_schemas} --strict --targetdir ${schemas} ${CMAKE_CURRENT_SOURCE_DIR}
  DEPENDS ${LH_APP_ID}.gschema.xml VERBATIM)
add_custom_target(schema DEPENDS ${schemas}/gschemas.compiled)
add_dependencies(lynxhare schema)

# They also find their data from where they are, as ../share, so an installed tree can be moved.
set(share ${CMAKE_INSTALL_DATADIR})
install(TARGETS lynxhare lynxhare-cli)
install(FILES ${LH_APP_ID}.gschema.xml DESTINATION ${share}/glib-2.0/schemas)
install(DIRECTORY ../resources/icons/scalable/apps DESTINATION ${share}/icons/hicolor/scalable)
install(DIRECTORY ../resources/icons/symbolic/apps DESTINATION ${share}/icons/hicolor/symbolic)
install(FILES copyright DESTINATION ${share}/doc/lynxhare)
install(DIRECTORY ../docs/ DESTINATION ${share}/doc/lynxhare)

file(GLOB manuals CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} man/*.[1-9])
foreach(manual ${manuals})
  string(REGEX MATCH "[1-9]$" section ${manual})
  configure_file(${manual} ${manual} @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${manual}
          DESTINATION ${CMAKE_INSTALL_MANDIR}/man${section})
endforeach()

configure_file(refresh-caches.cmake.in refresh-caches.cmake @ONLY)
install(SCRIPT ${CMAKE_CURRENT_BINARY_DIR}/refresh-caches.cmake)
include(package.cmake)
