# Each LANG.po here is built, installed, and merged into the desktop's descriptions of the program.
find_program(MSGFMT msgfmt REQUIRED)
file(GLOB catalogues CONFIGURE_DEPENDS *.po)
set(languages "")
set(products "")

foreach(catalogue ${catalogues})
  cmake_path(GET catalogue STEM language)
  string(APPEND languages "${language}\n")
  configure_file(${catalogue} ${language}.po COPYONLY)
  set(folder locale/${language}/LC_MESSAGES)
  set(product ${PROJECT_BINARY_DIR}/${folder}/lynxhare.mo)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
  add_custom_command(OUTPUT ${product} COMMAND ${MSGFMT} --check -o ${product} ${catalogue}
                     DEPENDS ${catalogue} VERBATIM)
  install(FILES ${product} DESTINATION ${CMAKE_INSTALL_DATADIR}/${folder})
  list(APPEND products ${product})
endforeach()
# msgfmt merges the catalogues that are listed in a LINGUAS file beside them, hence the copies.
file(CONFIGURE OUTPUT LINGUAS CONTENT "${languages}")

# lh_merge(SUFFIX KIND FOLDER NAME): data/ID.SUFFIX.in becomes share/FOLDER/ID.NAME.
function(lh_merge suffix kind folder name)
  set(template ${PROJECT_SOURCE_DIR}/data/${LH_APP_ID}.${suffix}.in)
  set(product ${PROJECT_BINARY_DIR}/data/${LH_APP_ID}.${name})
  set(command ${CMAKE_COMMAND} -E copy ${template} ${product})
  if(catalogues)
    set(command ${MSGFMT} --${kind} --template ${template} -d ${CMAKE_CURRENT_BINARY_DIR}
                -o ${product})
  endif()
  add_custom_command(OUTPUT ${product} COMMAND ${command}
                     DEPENDS ${template} ${catalogues} ${CMAKE_CURRENT_BINARY_DIR}/LINGUAS VERBATIM)
  install(FILES ${product} DESTINATION ${CMAKE_INSTALL_DATADIR}/${folder})
  set(products ${products} ${product} PARENT_SCOPE)
endfunction()

lh_merge(desktop desktop applications desktop)
lh_merge(metainfo.xml xml metainfo metainfo.xml)
lh_merge(mime.xml xml mime/packages xml)
add_custom_target(translations ALL DEPENDS ${products})
add_dependencies(lynxhare translations)
add_dependencies(lynxhare-cli translations)

# `pot` writes po/lynxhare.pot in the build folder, and `update-po` merges it into each LANG.po.
add_executable(list-example-texts list-example-texts.c)
target_link_libraries(list-example-texts PRIVATE lh-io)
set_target_properties(list-example-texts PROPERTIES
                      RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
if(NOT BUILD_TESTING)
  set_target_properties(list-example-texts PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
set(pot ${CMAKE_CURRENT_BINARY_DIR}/lynxhare.pot)
add_custom_target(pot
  COMMAND ${CMAKE_COMMAND} -DLISTER=$<TARGET_FILE:list-example-texts> -DOUTPUT=${pot}
          -DVERSION=${PROJECT_VERSION} -P ${CMAKE_CURRENT_SOURCE_DIR}/extract.cmake VERBATIM)
add_dependencies(pot list-example-texts)
set(merges "")
foreach(catalogue ${catalogues})
  list(APPEND merges COMMAND msgmerge --quiet --update --backup=none --previous
                             --add-location=file ${catalogue} ${pot})
endforeach()
add_custom_target(update-po ${merges} VERBATIM)
add_dependencies(update-po pot)
