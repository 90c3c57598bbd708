#include "app/data/cells.h"
#include "app/data/panes.h"
#include "app/widgets.h"
#include "plot/fit-summary.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE(LhEstimatesPane, lh_estimates_pane, LH, ESTIMATES_PANE, AdwBin)

struct _LhEstimatesPane {
  AdwBin parent;
  LhAssessment *assessment;
  LhFitting *fitting;
  GtkGrid *cautions, *estimates, *statistics;
};

G_DEFINE_FINAL_TYPE(LhEstimatesPane, lh_estimates_pane, ADW_TYPE_BIN)

static void show_cautions(GtkGrid *grid, const LhFitReport *report) {
  guint n = report->findings->len;
  for (guint i = 0; i < n; i++) {
    const LhFinding *finding = &g_array_index(report->findings, LhFinding, i);
    lh_notice_set(grid, (int)i, finding->text, finding->kind != LH_FINDING_NOTE);
  }
  lh_cells_trim(grid, (int)n);
  gtk_widget_set_visible(GTK_WIDGET(grid), n > 0);
}

static void show_estimates(GtkGrid *grid, const LhFitReport *report) {
  lh_cell_set(grid, 0, 0, "", NULL, 0);
  lh_cell_set(grid, 2, 0, _("Estimate"), "heading", 1);
  lh_cell_set(grid, 3, 0, _("Standard error"), "heading", 0);
  for (guint i = 0; i < report->n_estimates; i++) {
    const LhEstimate *estimate = &report->estimates[i];
    g_autofree char *title = lh_estimate_title(report, estimate);
    g_autofree char *value = lh_estimate_value_text(estimate);
    g_autofree char *error = lh_estimate_error_text(report, estimate);
    const char *style = estimate->fixed || !report->at_minimum ? "dim-label"
                        : estimate->undetermined               ? "warning"
                                                               : "numeric";
    int row = (int)i + 1;
    lh_cell_set(grid, 0, row, estimate->parameter->symbol, "heading", 0);
    GtkLabel *label = lh_cell_set(grid, 1, row, title, NULL, 0);
    g_object_set(label, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "hexpand", TRUE, NULL);
    lh_cell_set(grid, 2, row, value, "numeric", 1);
    lh_cell_set(grid, 3, row, error, style, 0);
  }
  lh_cells_trim(grid, (int)report->n_estimates + 1);
}

static void show_statistics(GtkGrid *grid, const LhFitReport *report, double sse_before) {
  g_auto(GStrv) texts = lh_fit_statistics(report, sse_before);
  int row = 1;
  lh_cell_set(grid, 0, 0, _("Goodness of fit"), "heading", 0);
  for (GStrv text = texts; *text; text += 2, row++) {
    gtk_label_set_wrap(lh_cell_set(grid, 0, row, text[0], NULL, 0), TRUE);
    gtk_label_set_width_chars(lh_cell_set(grid, 1, row, text[1], "numeric", 1), 7);
  }
  lh_cells_trim(grid, row);
}

static void show_report(LhEstimatesPane *self) {
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  const LhFitReport *report = lh_assessment_report(self->assessment);
  gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->estimates)), report != NULL);
  if (!report) {
    lh_notice_set(self->cautions, 0, _("Working out the statistics…"), FALSE);
    lh_cells_trim(self->cautions, 1);
    gtk_widget_show(GTK_WIDGET(self->cautions));
    return;
  }
  show_cautions(self->cautions, report);
  show_estimates(self->estimates, report);
  show_statistics(self->statistics, report, lh_fitting_sse_before(self->fitting));
}

GtkWidget *lh_estimates_pane_new(LhAssessment *assessment, LhFitting *fitting) {
  LhEstimatesPane *self = g_object_new(lh_estimates_pane_get_type(), NULL);
  self->assessment = assessment;
  self->fitting = fitting;
  lh_connect(assessment, "changed", show_report, self);
  g_signal_connect(self, "map", G_CALLBACK(show_report), NULL);
  return GTK_WIDGET(self);
}

static void lh_estimates_pane_class_init(LhEstimatesPaneClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/data-estimates.ui");
  gtk_widget_class_bind_template_child(widget_class, LhEstimatesPane, cautions);
  gtk_widget_class_bind_template_child(widget_class, LhEstimatesPane, estimates);
  gtk_widget_class_bind_template_child(widget_class, LhEstimatesPane, statistics);
}

static void lh_estimates_pane_init(LhEstimatesPane *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}
