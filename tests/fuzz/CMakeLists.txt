# readers/NAME.c becomes fuzz-NAME: a libFuzzer program in the fuzz build, and in any other, one
# that reads each file named on its command line.
add_library(lh-fuzz-support STATIC properties.c)
target_include_directories(lh-fuzz-support PUBLIC ..)
target_link_libraries(lh-fuzz-support PUBLIC lh-io)
if(LH_SANITIZE STREQUAL fuzz)
  target_link_options(lh-fuzz-support INTERFACE -fsanitize=fuzzer)
else()
  target_sources(lh-fuzz-support PRIVATE replay.c)
endif()

add_custom_target(fuzzers)
file(GLOB readers CONFIGURE_DEPENDS readers/*.c)
foreach(reader ${readers})
  cmake_path(GET reader STEM name)
  add_executable(fuzz-${name} ${reader})
  target_link_libraries(fuzz-${name} PRIVATE lh-fuzz-support)
  add_dependencies(fuzzers fuzz-${name})
endforeach()
