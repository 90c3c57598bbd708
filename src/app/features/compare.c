/* Compare: the four classic models side by side. For as long as it lasts the scenario is in the
 * model that has both K and κ, so that every slider is there. */
#include "plot/compare.h"
#include "app/headline.h"
#include "app/lecture/compare-chart.h"
#include "app/lecture/modes.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

typedef struct {
  LhWindow *window;
  GtkWidget *chart, *headline; /* made when first needed */
  LhScenario *before;          /* as the comparison began, or NULL when there is none */
  const LhOrigin *origin;      /* of that */
} Compare;

static void free_compare(gpointer data) {
  Compare *compare = data;
  g_clear_pointer(&compare->before, lh_scenario_free);
  g_free(compare);
}

static void build(Compare *compare) {
  LhWindow *window = compare->window;
  compare->chart = lh_compare_chart_new(lh_window_stage(window));
  lh_page_set_view(compare->chart, "compare");
  gtk_stack_add_named(lh_window_part(window, "plot_stack"), compare->chart, "compare");
  compare->headline = g_object_new(GTK_TYPE_INSCRIPTION, "hexpand", TRUE, "min-lines", 2,
                                   "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END,
                                   "accessible-role", GTK_ACCESSIBLE_ROLE_STATUS, NULL);
  gtk_widget_add_css_class(compare->headline, "verdict");
  gtk_box_prepend(lh_window_part(window, "headline"), compare->headline);
}

static gboolean has_switched_model(const Compare *compare) {
  return compare->before->model != &lh_logistic_holling;
}

static void write_headline(const Compare *compare) {
  g_autofree char *aside =
      g_strdup_printf(_("The model is “%s” until you leave Compare, then “%s” again."),
                      _(lh_logistic_holling.title), _(compare->before->model->title));
  gboolean switched = has_switched_model(compare);
  lh_headline_set(GTK_INSCRIPTION(compare->headline),
                  _("The same values in the four classic models."), switched ? aside : NULL);
}

static void show(Compare *compare, gboolean on) {
  GtkStack *stack = lh_window_part(compare->window, "plot_stack");
  lh_mode_record(compare->window, "compare", on);
  gtk_widget_set_visible(compare->headline, on);
  gtk_widget_set_visible(lh_window_part(compare->window, "verdict"), !on);
  if (on || gtk_stack_get_visible_child(stack) == compare->chart)
    gtk_stack_set_visible_child_name(stack, on ? "compare" : "plots");
}

static void begin(Compare *compare) {
  LhSession *session = lh_window_session(compare->window);
  g_autoptr(LhScenario) draft = lh_session_draft(session);
  g_autoptr(GError) error = NULL;
  if (!lh_comparison_restate(draft, &error)) {
    lh_window_alert(compare->window, _("This Model Cannot Be Compared"), error->message);
    return;
  }
  LhScenario *before = lh_session_draft(session);
  if (before->model == &lh_rosenzweig_macarthur)
    lh_window_toast(compare->window, _("The values are restated as α, β, γ, ε, κ and K"));
  lh_mode_request(compare->window, "predict", FALSE);
  lh_session_commit(session, g_steal_pointer(&draft));
  compare->before = before;
  compare->origin = lh_session_origin(session);
  if (!compare->chart)
    build(compare);
  write_headline(compare);
  show(compare, TRUE);
}

/* Goes back to the model as it was: to the very same numbers, if none has been touched. */
static void restore_model(LhSession *session, const LhScenario *before) {
  g_autoptr(LhScenario) restated = lh_scenario_copy(before);
  lh_comparison_restate(restated, NULL);
  gboolean untouched = lh_scenario_equal(restated, lh_session_scenario(session));
  LhScenario *draft = untouched ? lh_scenario_copy(before) : lh_session_draft(session);
  lh_scenario_switch_model(draft, before->model, NULL);
  lh_session_commit(session, draft);
}

static gboolean still_applies(const Compare *compare) {
  LhSession *session = lh_window_session(compare->window);
  return lh_session_scenario(session)->model == &lh_logistic_holling &&
         lh_session_origin(session) == compare->origin;
}

static void end(Compare *compare) {
  g_autoptr(LhScenario) before = g_steal_pointer(&compare->before);
  show(compare, FALSE);
  if (still_applies(compare))
    restore_model(lh_window_session(compare->window), before);
}

static void set_comparing(G_GNUC_UNUSED GSimpleAction *action, GVariant *on, gpointer data) {
  Compare *compare = data;
  if (g_variant_get_boolean(on) != (compare->before != NULL))
    (compare->before ? end : begin)(compare);
}

/* Choosing one model, opening another scenario or showing something else ends the comparison. */
static void end_if_over(LhWindow *window) {
  Compare *compare = g_object_get_data(G_OBJECT(window), "compare");
  if (compare->before && !gtk_widget_in_destruction(GTK_WIDGET(window)) &&
      (!still_applies(compare) ||
       gtk_stack_get_visible_child(lh_window_part(window, "plot_stack")) != compare->chart))
    end(compare);
}

/* The other pages would show, or fit, a model that the user did not choose. */
static void on_page_changed(LhWindow *window) {
  Compare *compare = g_object_get_data(G_OBJECT(window), "compare");
  if (compare->before && has_switched_model(compare) &&
      !gtk_widget_in_destruction(GTK_WIDGET(window)))
    end(compare);
}

static void attach(LhWindow *window) {
  static const GActionEntry action = {"compare", .state = "false", .change_state = set_comparing};
  Compare *compare = g_new0(Compare, 1);
  compare->window = window;
  g_object_set_data_full(G_OBJECT(window), "compare", compare, free_compare);
  g_action_map_add_action_entries(G_ACTION_MAP(window), &action, 1, compare);
  lh_mode_add_button(window, "win.compare", _("Compare"), _("Compare the Four Classic Models"));
  lh_connect(lh_window_session(window), "changed", end_if_over, window);
  lh_connect(lh_window_part(window, "plot_stack"), "notify::visible-child", end_if_over, window);
  lh_connect(lh_window_part(window, "pages"), "notify::visible-child", on_page_changed, window);
}

const LhFeature lh_feature_compare = {33, attach};
