/* The Data page: observations, and the fit to them. Its widgets are built when first shown. */
#include "app/data/attach.h"
#include "app/data/page.h"
#include "app/data/welcome.h"
#include "app/widgets.h"
#include "io/pelts.h"

#include <glib/gi18n.h>

typedef struct {
  LhFitting *fitting;
  GtkStack *stack;
  GtkWidget *welcome, *page;
} Data;

static Data *data_of(gpointer window) {
  return g_object_get_data(window, "data-feature");
}

static gboolean has_observations(LhWindow *window) {
  return lh_session_scenario(lh_window_session(window))->observations != NULL;
}

static void show_state(LhWindow *window) {
  Data *data = data_of(window);
  gboolean observed = has_observations(window);
  GtkWidget **wanted = observed ? &data->page : &data->welcome;
  if (!*wanted) {
    *wanted =
        observed ? lh_data_page_new(lh_window_stage(window), data->fitting) : lh_data_welcome_new();
    gtk_stack_add_child(data->stack, *wanted);
  }
  if (gtk_stack_get_visible_child(data->stack) != *wanted)
    gtk_stack_set_visible_child(data->stack, *wanted);
}

static void show_page(LhWindow *window) {
  adw_view_stack_set_visible_child_name(lh_window_part(window, "pages"), "data");
  show_state(window);
}

static void show_report(LhWindow *window, gboolean shown, const char *pane) {
  if (shown)
    show_page(window);
  lh_window_set_state(window, "fit-report", g_variant_new_boolean(shown));
  if (data_of(window)->page)
    lh_data_page_show_report(LH_DATA_PAGE(data_of(window)->page), shown, pane);
}

static void update_actions(LhWindow *window) {
  static const char *const for_observations[] = {"remove-data", "fit-report", "show-fit-report"};
  gboolean idle = lh_fitting_progress(data_of(window)->fitting)->task == LH_FITTING_IDLE;
  gboolean observed = has_observations(window);
  for (guint i = 0; i < G_N_ELEMENTS(for_observations); i++)
    lh_window_set_enabled(window, for_observations[i], observed);
  lh_window_set_enabled(window, "fit", observed);
  lh_window_set_enabled(window, "fit-all", observed && idle);
}

static void on_changed(LhWindow *window) {
  GtkWidget *stack = GTK_WIDGET(data_of(window)->stack);
  const char *view = has_observations(window) ? "fit" : "both";
  update_actions(window);
  lh_page_set_view(stack, view);
  if (gtk_widget_get_mapped(stack))
    show_state(window);
}

static void on_failed(LhWindow *window, const char *reason) {
  lh_window_alert(window, _("No Fit Was Found"), reason);
}

static void on_interrupted(LhWindow *window) {
  lh_window_toast(window, _("The fit was stopped, because the scenario changed"));
}

static void fit(GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter, gpointer window) {
  gboolean all = g_str_equal(g_action_get_name(G_ACTION(action)), "fit-all");
  show_page(window);
  if (all)
    show_report(window, TRUE, "models");
  lh_session_end_gesture(lh_window_session(window));
  lh_fitting_start(data_of(window)->fitting, all ? LH_FITTING_ALL : LH_FITTING_ONE);
}

static void cancel_fit(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                       gpointer window) {
  lh_fitting_cancel(data_of(window)->fitting);
}

static void use_ranked(G_GNUC_UNUSED GSimpleAction *action, GVariant *place, gpointer window) {
  lh_fitting_adopt(data_of(window)->fitting, g_variant_get_uint32(place));
}

static void use_record(G_GNUC_UNUSED GSimpleAction *action, GVariant *id, gpointer window) {
  g_autoptr(LhObservations) record = lh_pelts_load(g_variant_get_string(id, NULL));
  if (record)
    lh_data_attach(window, record);
}

static void remove_data(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                        gpointer window) {
  lh_fitting_cancel(data_of(window)->fitting);
  show_report(window, FALSE, NULL);
  lh_data_remove(lh_window_session(window));
}

static void set_report(G_GNUC_UNUSED GSimpleAction *action, GVariant *shown, gpointer window) {
  show_report(window, g_variant_get_boolean(shown), NULL);
}

static void open_report(G_GNUC_UNUSED GSimpleAction *action, GVariant *pane, gpointer window) {
  show_report(window, TRUE, g_variant_get_string(pane, NULL));
}

static void free_data(gpointer data) {
  g_object_unref(((Data *)data)->fitting);
  g_free(data);
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {
      {"fit", .activate = fit},
      {"fit-all", .activate = fit},
      {"cancel-fit", .activate = cancel_fit},
      {"use-ranked", .activate = use_ranked, "u"},
      {"use-record", .activate = use_record, "s"},
      {"remove-data", .activate = remove_data},
      {"fit-report", .state = "false", .change_state = set_report},
      {"show-fit-report", .activate = open_report, "s"},
  };
  Data *data = g_new0(Data, 1);
  data->fitting = lh_fitting_new(lh_window_session(window));
  data->stack = g_object_new(GTK_TYPE_STACK, "hhomogeneous", FALSE, "vhomogeneous", FALSE, NULL);
  g_object_set_data_full(G_OBJECT(window), "data-feature", data, free_data);
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  lh_window_add_page(window, GTK_WIDGET(data->stack), "data", _("Data"), "lh-data-symbolic", "fit");

  lh_connect(window, "unrealize", lh_fitting_cancel, data->fitting);
  lh_connect(data->stack, "map", show_state, window);
  lh_connect(lh_window_session(window), "changed", on_changed, window);
  lh_connect(data->fitting, "progressed", update_actions, window);
  lh_connect(data->fitting, "failed", on_failed, window);
  lh_connect(data->fitting, "interrupted", on_interrupted, window);
  on_changed(window);
}

const LhFeature lh_feature_data = {20, attach};
