/* From a command line to a command, and from its outcome to an exit status. */
#include "cli/command.h"
#include "io/language.h"
#include "model/error.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>

enum { STATUS_RESULT, STATUS_FAILED, STATUS_USAGE };

#define LH_ENTRY(name) extern const LhCommand lh_command_##name;
#include "commands.inc"
#undef LH_ENTRY

static const LhCommand *const commands[] = {
#define LH_ENTRY(name) &lh_command_##name,
#include "commands.inc" // NOLINT(readability-duplicate-include): one list, expanded two ways
    NULL};

static const LhCommand *find_command(const char *name) {
  for (const LhCommand *const *command = commands; *command; command++)
    if (g_strcmp0((*command)->name, name) == 0)
      return *command;
  return NULL;
}

static gboolean print_overview(GError **error) {
  g_autoptr(GString) text = g_string_new(_("Usage:"));
  g_string_append_printf(text, " lynxhare-cli COMMAND [SCENARIO] [OPTION…]\n\n%s\n\n%s\n",
                         _("Explore predator–prey dynamics without a window."), _("Commands:"));
  for (const LhCommand *const *command = commands; *command; command++)
    g_string_append_printf(text, "  %-10s%s\n", (*command)->name, _((*command)->summary));
  g_string_append_printf(
      text, "\nSCENARIO: [FILE | --example ID] [--model ID] [--set NAME=VALUE]…\n%s\n\n%s\n",
      _("FILE is a .lynxhare file, an .ode file, or a PNG figure that LynxHare exported."),
      _("For a command’s options, run “lynxhare-cli COMMAND --help”."));
  return lh_print(text->str, error);
}

static gboolean run_without_command(const char *word, GError **error) {
  if (!word)
    return lh_fail(error, LH_ERROR_USAGE, _("A command is needed."));
  if (g_strv_contains((const char *const[]){"--help", "-h", "help", NULL}, word))
    return print_overview(error);
  if (g_str_equal(word, "--version"))
    return lh_print("lynxhare-cli " LH_VERSION "\n", error);
  return lh_fail(error, LH_ERROR_USAGE, _("There is no command “%s”."), word);
}

static int report(const LhCommand *command, const GError *error) {
  /* A reader such as `head` that has seen enough needs no message. */
  if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_BROKEN_PIPE))
    return STATUS_FAILED;
  g_autofree char *message = g_utf8_make_valid(error->message, -1);
  fprintf(stderr, "lynxhare-cli: %s\n", message);
  if (!g_error_matches(error, LH_ERROR, LH_ERROR_USAGE))
    return STATUS_FAILED;
  g_autofree char *program = g_strjoin(" ", "lynxhare-cli", command ? command->name : NULL, NULL);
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

int lh_cli_run(char **argv) {
  prepare();
  g_autoptr(GError) error = NULL;
  const char *word = argv[0] ? argv[1] : NULL;
  const LhCommand *command = find_command(word);
  if (command) {
    LhCall call = {.command = command, .arguments = g_strdupv(argv + 1)};
    command->run(&call, &error);
    g_strfreev(call.arguments);
  } else {
    run_without_command(word, &error);
  }
  if (g_error_matches(error, LH_ERROR, LH_ERROR_CANCELLED))
    g_clear_error(&error);
  return !error && lh_print_flush(&error) ? STATUS_RESULT : report(command, error);
}
