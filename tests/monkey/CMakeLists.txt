file(GLOB sources CONFIGURE_DEPENDS *.c)
add_executable(monkey ${sources})
target_link_libraries(monkey PRIVATE lh-app lh-test-support)
target_link_options(monkey PRIVATE
                    LINKER:--wrap=lh_choose_file,--wrap=gdk_clipboard_read_value_async)
# Beside the real program, where it finds its schema.
set_target_properties(monkey PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
