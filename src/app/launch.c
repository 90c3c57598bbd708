#include "app/launch.h"

#include "app/application.h"
#include "app/documents/autosave.h"
#include "app/documents/open.h"
#include "app/documents/recent.h"
#include "app/worker.h"
#include "io/examples.h"
#include "io/scenario-file.h"
#include "io/scenario-options.h"
#include "model/error.h"

#include <glib/gi18n.h>

enum { SUCCESS, BAD_INPUT, WRONG_USAGE };

/* What the command line asks for. */
typedef struct {
  LhStep first; /* zeros if it names no scenario */
  GFile *table;
  GPtrArray *warnings;
  GError *damage; /* why its file could not be read */
} Start;

static void clear_start(Start *start) {
  lh_step_clear(&start->first);
  g_clear_object(&start->table);
  g_ptr_array_unref(start->warnings);
  g_clear_error(&start->damage);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Start, clear_start)

static void on_activate(GtkApplication *application, Start *start) {
  if (gtk_application_get_windows(application))
    return;
  LhAutosave *autosave = lh_autosave_new();
  LhStep first = start->first;
  GFile *file = first.origin ? first.origin->file : NULL;
  start->first = (LhStep){0};
  if (!first.scenario && (start->table || !lh_autosave_resume(autosave, &first)))
    first = lh_step_opened(lh_example_load(LH_DEFAULT_EXAMPLE, NULL), NULL, LH_DEFAULT_EXAMPLE);

  LhWindow *window = lh_window_new(application, first);
  lh_autosave_attach(autosave, window);
  if (file)
    lh_recent_add(window, file);
  lh_workers_catch_up(); /* so that the window is measured once, with its first result */
  gtk_window_present(GTK_WINDOW(window));
  lh_open_report(window, start->damage, start->warnings);
  if (start->table)
    lh_open_file(window, start->table);
}

/* --model and --set are changes to the file, which have yet to be saved. */
static gboolean start_from_file(Start *start, const LhScenarioOptions *options, GFile *file,
                                GError **error) {
  LhScenario *saved = lh_scenario_load(file, start->warnings, &start->damage);
  if (!saved)
    return TRUE;
  start->first = lh_step_opened(saved, file, NULL);
  return lh_scenario_options_apply(options, start->first.scenario, error);
}

static gboolean prepare(Start *start, const LhScenarioOptions *options, GFile *file,
                        GError **error) {
  if (file && lh_names_table(file)) {
    start->table = g_object_ref(file);
    file = NULL;
  }
  if (file && !options->example)
    return start_from_file(start, options, file, error);
  if (!options->example && !options->model && !options->settings)
    return TRUE;
  LhScenario *scenario = lh_scenario_from_options(options, file, NULL, error);
  if (scenario)
    start->first = lh_step_opened(scenario, NULL, options->example);
  return scenario != NULL;
}

static int complain(int status, const char *message) {
  g_printerr("lynxhare: %s\n", message);
  return status;
}

static int run(const LhScenarioOptions *options, GFile *file, char **argv) {
  g_auto(Start) start = {.warnings = g_ptr_array_new_with_free_func(g_free)};
  g_autoptr(GError) error = NULL;
  if (!prepare(&start, options, file, &error))
    return complain(g_error_matches(error, LH_ERROR, LH_ERROR_USAGE) ? WRONG_USAGE : BAD_INPUT,
                    error->message);
  g_autoptr(GtkApplication) application = lh_application_new();
  if (start.damage)
    complain(BAD_INPUT, start.damage->message);
  if (!application)
    return complain(BAD_INPUT,
                    _("There is no display to open a window on. lynxhare-cli works without one."));
  g_signal_connect(application, "activate", G_CALLBACK(on_activate), &start);
  return g_application_run(G_APPLICATION(application), 1, argv);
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
  return run(&options, file, argv);
}
