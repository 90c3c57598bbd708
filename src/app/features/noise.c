/* For a model with noise: its seed, and an ensemble of runs with the share that die out. */
#include "app/widgets.h"
#include "app/window.h"
#include "model/number.h"

#include <glib/gi18n.h>

static char *describe_losses(const LhResult *result) {
  const LhEnsemble *band = result->ensemble;
  if (!band)
    return g_strdup(_("Add runs to see how widely they spread, and how many die out."));
  GString *text = g_string_new(NULL);
  for (guint i = 0; i < band->n_variables; i++)
    if (band->died_out[i] > 0)
      /* Translators: a species, a percentage and a number of runs. */
      g_string_append_printf(text, _("%s: gone in %s%% of %u runs. "),
                             lh_scenario_variable_title(result->scenario, i),
                             lh_number(100 * band->died_out[i], 2).text, band->n_runs);
  if (!text->len)
    g_string_printf(text,
                    ngettext("Nothing dies out in %u run.", "Nothing dies out in any of %u runs.",
                             band->n_runs),
                    band->n_runs);
  return g_string_free(text, FALSE);
}

static void fill(GtkBox *group, LhSession *session) {
  gtk_box_append(group,
                 g_object_new(GTK_TYPE_LABEL, "label", _("Luck"), "xalign", 0.0F, "css-classes",
                              (const char *[]){"group-title", "dim-label", NULL}, NULL));
  gtk_box_append(group, lh_slider_new(session, "seed"));
  gtk_box_append(group, lh_slider_new(session, "ensemble"));
  gtk_box_append(group, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0F, "yalign", 0.0F, "wrap", TRUE,
                                     "max-width-chars", 20, "css-classes",
                                     (const char *[]){"losses", NULL}, NULL));
}

static void on_solved(GtkBox *group, LhSession *session) {
  const LhResult *result = lh_session_result(session);
  gtk_widget_set_visible(GTK_WIDGET(group), result->scenario->model->n_noises > 0);
  if (!result->scenario->model->n_noises)
    return;
  if (!gtk_widget_get_first_child(GTK_WIDGET(group)))
    fill(group, session);
  g_autofree char *losses = describe_losses(result);
  lh_set_text(GTK_LABEL(gtk_widget_get_last_child(GTK_WIDGET(group))), losses);
}

static void attach(LhWindow *window) {
  GtkWidget *group = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  gtk_widget_hide(group);
  gtk_box_append(lh_sidebar_lead(lh_window_sidebar(window)), group);
  lh_connect(lh_window_session(window), "solved", on_solved, group);
}

const LhFeature lh_feature_noise = {0, attach};
