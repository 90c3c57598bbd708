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
