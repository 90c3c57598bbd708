/* The list of commands, and the choice among them. */
#include "cli/command.h"
#include "model/error.h"

#include <glib/gi18n.h>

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
  g_string_append_printf(text, " lynxhare-cli %s\n\n%s\n\n%s\n", _("COMMAND [SCENARIO] [OPTION…]"),
                         _("Explore predator–prey dynamics without a window."), _("Commands:"));
  for (const LhCommand *const *command = commands; *command; command++)
    g_string_append_printf(text, "  %-10s%s\n", (*command)->name, _((*command)->summary));
  g_string_append_printf(
      text, "\n%s\n%s\n\n%s\n",
      _("SCENARIO: [FILE | --example ID] [--model ID] [--set NAME=VALUE]…"),
      _("FILE is a .lynxhare file, an .ode file, or a PNG figure that LynxHare exported."),
      _("For a command’s options, run “lynxhare-cli COMMAND --help”."));
  return lh_print(text->str, error);
}

static gboolean run_without_command(LhCall *call, GError **error) {
  const char *word = call->arguments[0];
  if (!word)
    return lh_fail(error, LH_ERROR_USAGE, _("A command is needed."));
  if (g_strv_contains((const char *const[]){"--help", "-h", "help", NULL}, word))
    return print_overview(error);
  if (g_str_equal(word, "--version"))
    return lh_print("lynxhare-cli " LH_VERSION "\n", error);
  return lh_fail(error, LH_ERROR_USAGE, _("There is no command “%s”."), word);
}

int lh_cli_run(char **argv) {
  static const LhCommand none = {.run = run_without_command};
  const LhCommand *command = find_command(argv[0] ? argv[1] : NULL);
  return lh_cli_run_command(command ? command : &none, argv);
}
