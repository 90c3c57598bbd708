#include "app/data/cells.h"
#include "app/data/panes.h"
#include "app/widgets.h"
#include "model/number.h"

#include <glib/gi18n.h>
#include <math.h>

G_DECLARE_FINAL_TYPE(LhRankingPane, lh_ranking_pane, LH, RANKING_PANE, AdwBin)

struct _LhRankingPane {
  AdwBin parent;
  LhSession *session;
  LhFitting *fitting;
  GtkStack *stack;
  GtkGrid *table;
  GtkLabel *notes;
};

G_DEFINE_FINAL_TYPE(LhRankingPane, lh_ranking_pane, ADW_TYPE_BIN)

enum { N_FIGURES = 6, BUTTON_COLUMN };

static void show_button(GtkGrid *table, guint place, const char *title, gboolean in_use) {
  GtkWidget *button = gtk_grid_get_child_at(table, BUTTON_COLUMN, (int)place + 1);
  if (!button) {
    button = gtk_button_new();
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "u", place);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "win.use-ranked");
    gtk_grid_attach(table, button, BUTTON_COLUMN, (int)place + 1, 1, 1);
  }
  g_autofree char *label = g_strdup_printf(in_use ? _("“%s” is in use") : _("Use “%s”"), title);
  gtk_button_set_label(GTK_BUTTON(button), in_use ? _("In Use") : _("Use"));
  gtk_button_set_has_frame(GTK_BUTTON(button), !in_use);
  gtk_accessible_reset_relation(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  lh_set_label(button, label);
}

static void show_entry(LhRankingPane *self, const LhRanked *entry, guint place) {
  const char *title = lh_translate(entry->scenario->model->title);
  const LhNumber figures[N_FIGURES] = {lh_number(entry->n_free, 3),
                                       lh_number(entry->sse, 5),
                                       lh_number(entry->r_squared, 3),
                                       lh_number(entry->aic, 4),
                                       lh_number(round(10 * entry->delta_aic) / 10, 4),
                                       lh_number(round(100 * entry->weight) / 100, 2)};
  int row = (int)place + 1;
  GtkLabel *label = lh_cell_set(self->table, 0, row, title, place == 0 ? "heading" : NULL, 0);
  gtk_label_set_ellipsize(label, PANGO_ELLIPSIZE_END);
  gtk_widget_set_hexpand(GTK_WIDGET(label), TRUE);
  for (int i = 0; i < N_FIGURES; i++)
    lh_cell_set(self->table, i + 1, row, figures[i].text, "numeric", 1);
  show_button(self->table, place, title,
              lh_scenario_same_run(entry->scenario, lh_session_scenario(self->session)));
}

static void show_ranking(LhRankingPane *self) {
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  const LhRanking *ranking = lh_fitting_ranking(self->fitting);
  gtk_stack_set_visible_child_name(self->stack, ranking ? "ranked" : "offer");
  if (!ranking)
    return;
  const char *headings[] = {_("Model"), _("Free"), _("SSE"),   "R²",
                            _("AIC"),   _("ΔAIC"), _("Weight")};
  for (guint i = 0; i < G_N_ELEMENTS(headings); i++)
    lh_cell_set(self->table, (int)i, 0, headings[i], "dim-label", i > 0);
  for (guint place = 0; place < ranking->count; place++)
    show_entry(self, &ranking->models[place], place);
  g_autofree char *notes = g_strjoinv(" ", ranking->notes);
  lh_set_text(self->notes, notes);
}

GtkWidget *lh_ranking_pane_new(LhSession *session, LhFitting *fitting) {
  LhRankingPane *self = g_object_new(lh_ranking_pane_get_type(), NULL);
  self->session = session;
  self->fitting = fitting;
  lh_connect(session, "changed", show_ranking, self);
  lh_connect(fitting, "progressed", show_ranking, self);
  g_signal_connect(self, "map", G_CALLBACK(show_ranking), NULL);
  return GTK_WIDGET(self);
}

static void lh_ranking_pane_class_init(LhRankingPaneClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/data-ranking.ui");
  gtk_widget_class_bind_template_child(widget_class, LhRankingPane, stack);
  gtk_widget_class_bind_template_child(widget_class, LhRankingPane, table);
  gtk_widget_class_bind_template_child(widget_class, LhRankingPane, notes);
}

static void lh_ranking_pane_init(LhRankingPane *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}
