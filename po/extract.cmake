# Writes every text that can be translated to OUTPUT. LISTER is the program list-example-texts.
cmake_minimum_required(VERSION 3.22)
cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH root)
file(GLOB_RECURSE sources RELATIVE ${root} ${root}/src/*.[ch])
file(GLOB_RECURSE descriptions RELATIVE ${root} ${root}/ui/*.ui ${root}/data/*.desktop.in
     ${root}/data/*.xml.in ${root}/data/*.gschema.xml)

function(run)
  execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${root} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

set(xgettext xgettext --from-code=UTF-8 --add-comments=Translators --add-location=file
             --package-name=lynxhare --package-version=${VERSION}
             "--copyright-holder=The LynxHare contributors")
run(${LISTER} OUTPUT_FILE ${OUTPUT}.examples.pot)
run(${xgettext} --keyword=_ --keyword=N_ --keyword=C_:1c,2 --keyword=NC_:1c,2
    --keyword=g_dngettext:2,3 -o ${OUTPUT}.code.pot ${sources})
run(${xgettext} -o ${OUTPUT} ${OUTPUT}.code.pot ${descriptions} ${OUTPUT}.examples.pot)
file(REMOVE ${OUTPUT}.examples.pot ${OUTPUT}.code.pot)
