/* Runs a command, and turns its outcome into an exit status. */
#include "cli/command.h"
#include "io/language.h"
#include "model/error.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>

enum { STATUS_RESULT, STATUS_FAILED, STATUS_USAGE };

static int report(const LhCommand *command, const GError *error) {
  /* A reader such as `head` that has seen enough needs no message. */
  if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_BROKEN_PIPE))
    return STATUS_FAILED;
  g_autofree char *message = g_utf8_make_valid(error->message, -1);
  fprintf(stderr, "lynxhare-cli: %s\n", message);
  if (!g_error_matches(error, LH_ERROR, LH_ERROR_USAGE))
    return STATUS_FAILED;
  g_autofree char *program = g_strjoin(" ", "lynxhare-cli", command->name, NULL);
  fprintf(stderr, _("For help, run “%s --help”.\n"), program);
  return STATUS_USAGE;
}

static void prepare(void) {
  g_set_prgname("lynxhare-cli");
  lh_language_init();
  setlocale(LC_NUMERIC, "C");
  /* Both become failed writes, which are reported and leave no temporary file. */
  signal(SIGPIPE, SIG_IGN);
  signal(SIGXFSZ, SIG_IGN);
  /* Files are local, so the desktop's file-system modules need not be loaded. */
  g_setenv("GIO_USE_VFS", "local", TRUE);
}

int lh_cli_run_command(const LhCommand *command, char **argv) {
  prepare();
  g_autoptr(GError) error = NULL;
  LhCall call = {.command = command, .arguments = g_strdupv(argv[0] ? argv + 1 : argv)};
  command->run(&call, &error);
  g_strfreev(call.arguments);
  if (g_error_matches(error, LH_ERROR, LH_ERROR_CANCELLED))
    g_clear_error(&error);
  return !error && lh_print_flush(&error) ? STATUS_RESULT : report(command, error);
}
