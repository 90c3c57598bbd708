# How a folder becomes a target. Files are found by name, so adding one needs no edit here.

# lh_library(NAME LIBRARY...): lh-NAME, from every C file under src/NAME but main.c.
function(lh_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${name}/*.c)
  list(FILTER sources EXCLUDE REGEX "/main\\.c$")
  add_library(lh-${name} STATIC ${sources})
  target_include_directories(lh-${name} PUBLIC ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(lh-${name} PUBLIC ${ARGN})
endfunction()

# lh_registry(NAME FOLDER): writes FOLDER.inc, holding LH_ENTRY(stem) for each src/NAME/FOLDER/stem.c.
function(lh_registry name folder)
  file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${name}/${folder}/*.c)
  set(entries "")
  foreach(source ${sources})
    cmake_path(GET source STEM stem)
    string(MAKE_C_IDENTIFIER ${stem} stem)
    string(APPEND entries "LH_ENTRY(${stem})\n")
  endforeach()
  file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/${folder}.inc CONTENT "${entries}")
  target_include_directories(lh-${name} PRIVATE ${PROJECT_BINARY_DIR}/generated)
endfunction()

# lh_resources(NAME PATTERN... [MADE PATH...]): compiles the matching files into lh-NAME, and those
# at PATH in the build's generated/. A file keeps its path, less a leading resources/ or data/, under
# /io/github/lynxhare/LynxHare. The library calls lh_NAME_register_resource() before it reads one.
function(lh_resources name)
  cmake_parse_arguments(ARG "" "" MADE ${ARGN})
  list(TRANSFORM ARG_UNPARSED_ARGUMENTS PREPEND ${PROJECT_SOURCE_DIR}/)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${ARG_UNPARSED_ARGUMENTS})
  string(REPLACE "." "/" prefix ${LH_APP_ID})
  set(xml "<gresources><gresource prefix=\"/${prefix}\">\n")
  foreach(file ${files})
    file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${file})
    string(REGEX REPLACE "^(resources|data)/" "" alias ${path})
    string(APPEND xml "<file alias=\"${alias}\">${path}</file>\n")
  endforeach()
  foreach(path ${ARG_MADE})
    string(APPEND xml "<file>${path}</file>\n")
    list(APPEND files ${PROJECT_BINARY_DIR}/generated/${path})
  endforeach()
  set(stem ${PROJECT_BINARY_DIR}/generated/${name}-resources)
  file(CONFIGURE OUTPUT ${stem}.xml CONTENT "${xml}</gresource></gresources>\n" @ONLY)
  pkg_get_variable(compiler gio-2.0 glib_compile_resources)
  add_custom_command(
    OUTPUT ${stem}.c
    COMMAND ${compiler} --generate-source --manual-register --c-name lh_${name}
            --sourcedir ${PROJECT_SOURCE_DIR} --sourcedir ${PROJECT_BINARY_DIR}/generated
            --target ${stem}.c ${stem}.xml
    DEPENDS ${stem}.xml ${files} VERBATIM)
  set_source_files_properties(${stem}.c PROPERTIES COMPILE_OPTIONS -Wno-missing-prototypes)
  target_sources(lh-${name} PRIVATE ${stem}.c)
endfunction()

# lh_render_icons(LIST KIND SIZE SUFFIX): draws the icons of resources/icons/scalable/KIND at their
# usual size, so that the window starts without the SVG library, and adds their paths to LIST. A
# symbolic icon must be black, which GTK reads as the text's colour. Where they cannot be drawn, the
# window uses the SVG files.
function(lh_render_icons list kind size suffix)
  find_program(THUMBNAILER gdk-pixbuf-thumbnailer)
  file(GLOB drawings CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/scalable/${kind}/*.svg)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${drawings})
  set(folder icons/${size}x${size}/${kind})
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/generated/${folder})
  foreach(drawing ${drawings})
    cmake_path(GET drawing STEM LAST_ONLY stem)
    set(picture ${PROJECT_BINARY_DIR}/generated/${folder}/${stem}${suffix})
    if(THUMBNAILER AND ${drawing} IS_NEWER_THAN ${picture})
      execute_process(COMMAND ${THUMBNAILER} -s ${size} ${drawing} ${picture} ERROR_QUIET)
    endif()
    if(EXISTS ${picture})
      list(APPEND ${list} ${folder}/${stem}${suffix})
    endif()
  endforeach()
  set(${list} ${${list}} PARENT_SCOPE)
endfunction()
