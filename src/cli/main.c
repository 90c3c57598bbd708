/* Loading the libraries for figures and spreadsheets takes longer than most commands do. So this
 * program links only the commands that need neither, and becomes lynxhare-cli-full for the rest. */
#include "cli/command.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

extern const LhCommand lh_command_analyse, lh_command_examples, lh_command_simulate;

/* It is beside this one in a build folder, and in ../libexec under any prefix. */
static int become_full_program(char **argv) {
  static const char *const places[] = {".", "../libexec"};
  g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
  g_autofree char *folder = program ? g_path_get_dirname(program) : g_strdup(LH_BINDIR);
  for (guint i = 0; i < G_N_ELEMENTS(places); i++) {
    g_autofree char *path = g_build_filename(folder, places[i], "lynxhare-cli-full", NULL);
    execv(path, argv);
  }
  g_printerr("lynxhare-cli: %s/../libexec/lynxhare-cli-full: %s\n", folder, g_strerror(errno));
  return EXIT_FAILURE;
}

int main(int argc, char **argv) {
  const LhCommand *const quick[] = {&lh_command_analyse, &lh_command_examples,
                                    &lh_command_simulate};
  for (guint i = 0; argc > 1 && i < G_N_ELEMENTS(quick); i++)
    if (g_str_equal(argv[1], quick[i]->name))
      return lh_cli_run_command(quick[i], argv);
  return become_full_program(argv);
}
