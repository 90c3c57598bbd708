#include "app/course/notices.h"

#include "analysis/verdict-words.h"
#include "app/course/pages.h"
#include "app/course/parts.h"
#include "app/widgets.h"
#include "model/number.h"

#include <glib/gi18n.h>

static const LhScenario *scenario_of(LhSpotlight *spotlight) {
  return lh_session_scenario(lh_spotlight_session(spotlight));
}

static void set_face(GtkMenuButton *notice, const char *label, gboolean warning) {
  GtkWidget *face = gtk_menu_button_get_child(notice);
  gtk_widget_set_visible(gtk_widget_get_first_child(face), warning);
  lh_set_text(GTK_LABEL(gtk_widget_get_last_child(face)), label);
  lh_set_label(notice, label);
  lh_set_label(gtk_widget_get_first_child(GTK_WIDGET(notice)), label);
  (warning ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(GTK_WIDGET(notice), "caution");
}

/* Gives the notice a new popover, and gives back the box for its buttons. */
static GtkBox *explain(GtkMenuButton *notice, const char *heading, const char *body) {
  GtkBox *box = lh_add_box(NULL, GTK_ORIENTATION_VERTICAL, 8, "explanation");
  gtk_label_set_max_width_chars(lh_add_paragraph(box, heading, "heading"), 44);
  gtk_label_set_max_width_chars(lh_add_paragraph(box, body, NULL), 44);
  gtk_menu_button_set_popover(notice, g_object_new(GTK_TYPE_POPOVER, "child", box, NULL));
  GtkBox *buttons = lh_add_box(box, GTK_ORIENTATION_HORIZONTAL, 6, NULL);
  g_object_set(buttons, "halign", GTK_ALIGN_END, "margin-top", 4, NULL);
  return buttons;
}

static void offer(GtkMenuButton *notice, GtkBox *buttons, const char *label, const char *action) {
  GtkWidget *button = gtk_button_new_with_mnemonic(label);
  lh_connect(button, "clicked", gtk_menu_button_popdown, notice);
  gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), action);
  gtk_box_append(buttons, button);
}

static char *describe_revival(const LhResult *result, guint variable) {
  const LhScenario *scenario = result->scenario;
  const LhVariableMeasures *measures = &result->measures->variables[variable];
  g_autofree char *threshold = lh_phrase_level(scenario, variable, scenario->threshold);
  g_autofree char *lowest = lh_phrase_level(scenario, variable, measures->min.value);
  g_autofree char *when = lh_phrase_moment(scenario, measures->revival);
  return g_strdup_printf(
      _("In this run, %s fall below the threshold of %s, to as few as %s, and first climb back in "
        "%s. The equations let any fraction of an animal breed. A real population so small would "
        "most likely die out."),
      lh_phrase_noun(scenario, variable).text, threshold, lowest, when);
}

static void explain_revival(GtkMenuButton *notice, gpointer spotlight) {
  const LhScenario *scenario = scenario_of(spotlight);
  const LhResult *result = lh_spotlight_result(spotlight);
  int variable = result ? lh_first_to_revive(result) : -1;
  gboolean revives = !scenario->extinction && variable >= 0;
  g_autofree char *threshold = lh_phrase_level(scenario, 0, scenario->threshold);
  g_autofree char *body =
      revives ? describe_revival(result, (guint)variable)
              : g_strdup_printf(_("A population that falls below %s becomes 0. Left to the "
                                  "equations, it could recover from any fraction of an animal."),
                                threshold);
  GtkBox *buttons = explain(
      notice, revives ? _("Back From Near Extinction") : _("Near Extinction Is Final"), body);
  offer(notice, buttons, _("T_hreshold…"), "win.details-page::measures");
  offer(notice, buttons, revives ? _("_Treat as Extinction") : _("_Allow Recovery"),
        "win.extinction");
}

static void update_revival(GtkMenuButton *notice, LhSpotlight *spotlight) {
  const LhResult *result = lh_spotlight_result(spotlight);
  gboolean rule = result && result->scenario->extinction;
  gboolean shown = rule || (result && lh_first_to_revive(result) >= 0);
  gtk_widget_set_visible(GTK_WIDGET(notice), shown);
  if (shown)
    set_face(notice, rule ? _("Extinction On") : _("Near Extinction"), !rule);
}

static void explain_method(GtkMenuButton *notice, gpointer spotlight) {
  const LhScenario *scenario = scenario_of(spotlight);
  const LhResult *result = lh_spotlight_result(spotlight);
  g_autofree char *error = result ? lh_method_error_text(result) : g_strdup("");
  g_autofree char *step = g_strdup_printf(
      _("This run takes fixed steps of %s %s, so it drifts from the true curves."),
      lh_number(scenario->step, 6).text, lh_phrase_time_unit(scenario, scenario->step, 6));
  g_autofree char *body =
      g_strjoin(" ", step, lh_method_explanation(scenario->method), error, NULL);
  GtkBox *buttons = explain(notice, lh_method_title(scenario->method), g_strchomp(body));
  offer(notice, buttons, _("_Method…"), "win.details-page::method");
  offer(notice, buttons, _("_Use the Accurate Method"), "win.method::adaptive");
}

static void update_method(GtkMenuButton *notice, LhSession *session) {
  const LhScenario *scenario = lh_session_scenario(session);
  gtk_widget_set_visible(GTK_WIDGET(notice),
                         scenario->method != LH_METHOD_ADAPTIVE && !scenario->model->discrete);
}

static GtkMenuButton *new_notice(LhSpotlight *spotlight, GtkMenuButtonCreatePopupFunc open) {
  GtkBox *face = lh_add_box(NULL, GTK_ORIENTATION_HORIZONTAL, 5, NULL);
  gtk_box_append(face, gtk_image_new_from_icon_name("dialog-warning-symbolic"));
  lh_add_text(face, NULL, NULL);
  GtkMenuButton *notice = g_object_new(GTK_TYPE_MENU_BUTTON, "child", face, "visible", FALSE, NULL);
  gtk_widget_add_css_class(GTK_WIDGET(notice), "run-notice");
  gtk_menu_button_set_create_popup_func(notice, open, spotlight, NULL);
  return notice;
}

GtkWidget *lh_revival_notice_new(LhSpotlight *spotlight) {
  GtkMenuButton *notice = new_notice(spotlight, explain_revival);
  lh_connect(spotlight, "changed", update_revival, notice);
  update_revival(notice, spotlight);
  return GTK_WIDGET(notice);
}

GtkWidget *lh_method_notice_new(LhSpotlight *spotlight) {
  GtkMenuButton *notice = new_notice(spotlight, explain_method);
  set_face(notice, _("Euler’s Method"), FALSE);
  lh_connect(lh_spotlight_session(spotlight), "changed", update_method, notice);
  update_method(notice, lh_spotlight_session(spotlight));
  return GTK_WIDGET(notice);
}
