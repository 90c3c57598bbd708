/* The limit cycle, a card for each stationary point, and what to bear in mind about them. */
#include "app/course/pages.h"

#include "app/course/parts.h"
#include "app/course/point-card.h"
#include "app/widgets.h"
#include "model/classic.h"

#define LH_TYPE_STABILITY_PAGE (lh_stability_page_get_type())
G_DECLARE_FINAL_TYPE(LhStabilityPage, lh_stability_page, LH, STABILITY_PAGE, GtkBox)

struct _LhStabilityPage {
  GtkBox parent;
  LhSpotlight *spotlight;
  GtkWidget *cycle;
  GtkBox *cards; /* the last point first, since that is the one with the most species */
  guint n_cards;
  GtkLabel *absence, *period, *extents, *notes;
};

G_DEFINE_FINAL_TYPE(LhStabilityPage, lh_stability_page, GTK_TYPE_BOX)

static char *explain_no_coexistence(const LhScenario *stretch) {
  LhClassic classic = stretch->model->classic(stretch->parameters);
  double needed = lh_classic_break_even(&classic);
  if (isinf(needed))
    return g_strdup(_("There is no coexistence point: however many hares there are, lynx cannot "
                      "breed as fast as they die."));
  if (needed >= classic.capacity)
    return g_strdup_printf(_("There is no coexistence point: lynx break even only when hares "
                             "reach %s, and the land holds %s."),
                           lh_number(needed, 4).text, lh_number(classic.capacity, 4).text);
  return g_strdup("");
}

static char *explain_absence(const LhResult *result) {
  const LhModel *model = result->scenario->model;
  if (model->forced)
    return g_strdup(_("There are no stationary points, because the rates change with time: no "
                      "state stays at rest."));
  if (model->classic)
    return explain_no_coexistence(result->last_stretch);
  if (result->fate->points->len == 0)
    return g_strdup(_("No stationary point was found in or around the range of this run. Points "
                      "with a negative population, and whole lines of points, are left out."));
  return g_strdup("");
}

static char *list_notes(const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  const char *notes[] = {
      model->discrete ? _("A point is stable when every eigenvalue λ lies inside the unit circle: "
                          "|λ| < 1.")
                      : _("A point is stable when every eigenvalue λ has a negative real part."),
      scenario->n_events > 0 ? _("These are for the parameters after the last event.") : NULL,
      model->n_noises > 0 ? _("The noise is left out.") : NULL,
      model->delayed ? _("The eigenvalues allow for the delay; the Jacobian, trace and "
                         "determinant take the past to equal the present.")
                     : NULL,
  };
  GString *text = g_string_new(NULL);
  for (guint i = 0; i < G_N_ELEMENTS(notes); i++)
    if (notes[i])
      g_string_append_printf(text, "%s ", notes[i]);
  return g_string_free(text, FALSE);
}

static void show_cycle(LhStabilityPage *self, const LhResult *result) {
  const LhScenario *scenario = result->scenario;
  LhReading reading = {LH_READING_CYCLE, 0};
  gtk_widget_set_visible(self->cycle, lh_reading_exists(result, reading));
  if (!lh_reading_exists(result, reading))
    return;
  g_autofree char *period = lh_reading_text(result, reading, 7);
  lh_print(self->period, _("Limit cycle · Period %s"), period);
  g_autoptr(GString) text = g_string_new(NULL);
  for (guint i = 0; i < scenario->model->n_variables; i++) {
    LhRange extent = result->fate->cycle->extent[i];
    g_string_append(text, i > 0 ? " · " : "");
    /* Translators: as in "Hares 1.4 to 7802 per km²". */
    g_string_append_printf(text, _("%s %s to %s %s"), lh_scenario_variable_title(scenario, i),
                           lh_number(extent.low, 7).text, lh_number(extent.high, 7).text,
                           lh_scenario_variable_unit(scenario, i));
    g_string_truncate(text, strlen(g_strchomp(text->str)));
  }
  lh_set_text(self->extents, text->str);
}

static void update(LhStabilityPage *self) {
  const LhResult *result = lh_spotlight_result(self->spotlight);
  if (!result)
    return;
  guint count = result->fate->points->len;
  for (; self->n_cards > count; self->n_cards--)
    gtk_box_remove(self->cards, gtk_widget_get_first_child(GTK_WIDGET(self->cards)));
  for (; self->n_cards < count; self->n_cards++)
    gtk_box_prepend(self->cards, GTK_WIDGET(lh_point_card_new(self->spotlight, self->n_cards)));
  for (GtkWidget *card = gtk_widget_get_first_child(GTK_WIDGET(self->cards)); card;
       card = gtk_widget_get_next_sibling(card))
    lh_point_card_update(LH_POINT_CARD(card), result);

  g_autofree char *absence = explain_absence(result);
  g_autofree char *notes = list_notes(result->scenario);
  lh_print(self->absence, "%s", absence);
  lh_print(self->notes, "%s", count > 0 ? notes : "");
  show_cycle(self, result);
}

GtkWidget *lh_stability_page_new(LhSpotlight *spotlight) {
  LhStabilityPage *self =
      g_object_new(LH_TYPE_STABILITY_PAGE, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
  self->spotlight = spotlight;
  self->absence = lh_add_paragraph(self, NULL, "remark");
  self->cycle = lh_add_box(self, GTK_ORIENTATION_VERTICAL, 0, "point cycle");
  self->period = lh_add_paragraph(self->cycle, NULL, "heading numeric");
  self->extents = lh_add_paragraph(self->cycle, NULL, "numeric");
  gtk_label_set_selectable(self->period, TRUE);
  gtk_label_set_selectable(self->extents, TRUE);
  lh_spotlight_watch(spotlight, self->cycle, (LhReading){LH_READING_CYCLE, 0});
  self->cards = lh_add_box(self, GTK_ORIENTATION_VERTICAL, 0, NULL);
  self->notes = lh_add_paragraph(self, NULL, "remark unit");
  lh_spotlight_follow(spotlight, self, G_CALLBACK(update));
  return GTK_WIDGET(self);
}

static void lh_stability_page_class_init(G_GNUC_UNUSED LhStabilityPageClass *class) {
}

static void lh_stability_page_init(G_GNUC_UNUSED LhStabilityPage *self) {
}
