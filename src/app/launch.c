#include "app/launch.h"

#include "app/application.h"
#include "app/window.h"
#include "io/examples.h"
#include "io/scenario-options.h"

#include <glib/gi18n.h>

enum { SUCCESS, BAD_INPUT, WRONG_USAGE };

static void on_activate(GtkApplication *application, LhStep *first) {
  if (!first->scenario)
    return;
  gtk_window_present(GTK_WINDOW(lh_window_new(application, *first)));
  first->scenario = NULL;
}

static int complain(int status, const char *message) {
  g_printerr("lynxhare: %s\n", message);
  return status;
}

int lh_launch(int argc, char **argv) {
  g_auto(LhScenarioOptions) options = {0};
  g_autoptr(GError) error = NULL;
  gboolean version = FALSE;
  GOptionEntry entries[] = {
      {"version", 0, 0, G_OPTION_ARG_NONE, &version, N_("Show the version"), NULL},
      G_OPTION_ENTRY_NULL};
  g_autoptr(GOptionContext) context = g_option_context_new(_("[FILE]"));
  g_option_context_set_summary(context, _("Explore predator–prey dynamics."));
  g_option_context_set_main_group(context, lh_scenario_options_group(&options));
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
  if (!g_option_context_parse(context, &argc, &argv, &error))
    return complain(WRONG_USAGE, error->message);
  if (argc > 2)
    return complain(WRONG_USAGE, _("Only one file can be opened at a time."));
  if (version) {
    g_print("lynxhare " LH_VERSION "\n");
    return SUCCESS;
  }

  g_autoptr(GFile) file = argc > 1 ? g_file_new_for_commandline_arg(argv[1]) : NULL;
  LhScenario *scenario = lh_scenario_from_options(&options, file, NULL, &error);
  if (!scenario)
    return complain(BAD_INPUT, error->message);
  LhStep first = lh_step_opened(scenario, file,
                                file              ? NULL
                                : options.example ? options.example
                                                  : LH_DEFAULT_EXAMPLE);
  g_autoptr(AdwApplication) application = lh_application_new();
  g_signal_connect(application, "activate", G_CALLBACK(on_activate), &first);
  return g_application_run(G_APPLICATION(application), 1, argv);
}
