add_executable(benchmark-engine engine.c)
target_link_libraries(benchmark-engine PRIVATE lh-plot)

# The windows sit beside the real program, where they find its schema and catalogues.
foreach(window bare probed)
  add_executable(benchmark-${window}-window ${window}-window.c probe.c)
  target_include_directories(benchmark-${window}-window PRIVATE .. ${PROJECT_SOURCE_DIR}/src)
  set_target_properties(benchmark-${window}-window PROPERTIES
                        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endforeach()
target_link_libraries(benchmark-bare-window PRIVATE PkgConfig::WIDGETS)
target_link_libraries(benchmark-probed-window PRIVATE lh-app)
