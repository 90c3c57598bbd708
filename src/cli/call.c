/* Reading a command's options. */
#include "cli/command.h"
#include "model/error.h"

#include <glib/gi18n.h>

static gboolean answer(const char *text, GError **error) {
  return lh_print(text, error) && lh_fail(error, LH_ERROR_CANCELLED, "answered");
}

static gboolean take_file(LhCall *call, gboolean takes_file, GError **error) {
  char **rest = call->arguments + 1;
  if (*rest && g_str_equal(*rest, "--"))
    rest++;
  if (*rest && takes_file)
    call->file = *rest++;
  if (*rest)
    return lh_fail(error, LH_ERROR_USAGE, _("“%s” is one argument too many."), *rest);
  return TRUE;
}

gboolean lh_call_parse_with(LhCall *call, const GOptionEntry *options, GOptionGroup *group,
                            gboolean takes_file, GError **error) {
  gboolean help = FALSE, version = FALSE;
  const GOptionEntry common[] = {
      {"help", 'h', 0, G_OPTION_ARG_NONE, &help, N_("Show this help"), NULL},
      {"version", 0, 0, G_OPTION_ARG_NONE, &version, N_("Show the version"), NULL},
      G_OPTION_ENTRY_NULL};

  g_autofree char *usage =
      g_strjoin(" ", call->command->name, lh_translate(call->command->usage), NULL);
  g_autoptr(GOptionContext) context = g_option_context_new(NULL);
  g_option_context_set_help_enabled(context, FALSE);
  if (group)
    g_option_context_set_main_group(context, group);
  if (options)
    g_option_context_add_main_entries(context, options, GETTEXT_PACKAGE);
  g_option_context_add_main_entries(context, common, GETTEXT_PACKAGE);

  g_autoptr(GError) refusal = NULL;
  if (!g_option_context_parse_strv(context, &call->arguments, &refusal))
    return lh_fail(error, LH_ERROR_USAGE, "%s", refusal->message);
  if (version)
    return answer("lynxhare-cli " LH_VERSION "\n", error);
  if (help) {
    /* GLib's own first paragraph would put the options before the command. */
    g_autofree char *listing = g_option_context_get_help(context, TRUE, NULL);
    g_autofree char *text =
        g_strconcat(_("Usage:"), " lynxhare-cli ", g_strchomp(usage), "\n\n",
                    _(call->command->summary), strstr(g_strchomp(listing), "\n\n"), "\n", NULL);
    return answer(text, error);
  }
  return take_file(call, takes_file, error);
}

gboolean lh_call_parse(LhCall *call, const GOptionEntry *options, gboolean takes_file,
                       GError **error) {
  return lh_call_parse_with(call, options, NULL, takes_file, error);
}
