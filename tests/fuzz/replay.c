/* Gives a reader each file on the command line, as libFuzzer would. */
#include "fuzz/properties.h"

int main(int argc, char **argv) {
  LLVMFuzzerInitialize(&argc, &argv);
  for (int i = 1; i < argc; i++) {
    g_autofree char *contents = NULL;
    gsize size = 0;
    g_printerr("Running: %s\n", argv[i]);
    g_assert_true(g_file_get_contents(argv[i], &contents, &size, NULL));
    /* Without the closing NUL, so that reading past the end is seen. */
    g_autofree uint8_t *data = g_memdup2(contents, size);
    LLVMFuzzerTestOneInput(data, size);
  }
  return 0;
}
