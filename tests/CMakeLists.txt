pkg_check_modules(CHECK REQUIRED IMPORTED_TARGET check)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
set(LH_PYTHON /usr/bin/python3 CACHE FILEPATH "Python with pytest, Pillow and pyatspi")

file(GLOB support CONFIGURE_DEPENDS support/*.c)
add_library(lh-test-support STATIC ${support})
target_include_directories(lh-test-support PUBLIC .)
target_compile_definitions(lh-test-support PUBLIC LH_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(lh-test-support PUBLIC lh-io PkgConfig::CHECK)

# unit/FOLDER/test-NAME.c is a Check suite, linked with lh-FOLDER and run as FOLDER-NAME.
file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} unit/*/test-*.c)
foreach(suite ${suites})
  string(REGEX MATCH "unit/(.*)/test-(.*)\\.c" _ ${suite})
  set(name ${CMAKE_MATCH_1}-${CMAKE_MATCH_2})
  add_executable(test-${name} ${suite})
  target_link_libraries(test-${name} PRIVATE lh-test-support lh-${CMAKE_MATCH_1})
  add_test(NAME ${name} COMMAND test-${name})
  set_tests_properties(${name} PROPERTIES LABELS unit)
endforeach()

# FOLDER/test_NAME.py uses the built programs from outside, and is run as FOLDER-NAME.
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */test_*.py)
foreach(script ${scripts})
  string(REGEX MATCH "(.*)/test_(.*)\\.py" _ ${script})
  set(name ${CMAKE_MATCH_1}-${CMAKE_MATCH_2})
  add_test(NAME ${name} COMMAND ${LH_PYTHON} -B -m pytest -q -p no:cacheprovider
                                ${CMAKE_CURRENT_SOURCE_DIR}/${script})
  set_tests_properties(${name} PROPERTIES LABELS ${CMAKE_MATCH_1} TIMEOUT 1200
                       ENVIRONMENT LH_BUILD_DIR=${PROJECT_BINARY_DIR})
endforeach()

add_subdirectory(benchmark)
