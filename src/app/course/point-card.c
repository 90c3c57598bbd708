#include "app/course/point-card.h"

#include "analysis/verdict.h"
#include "app/course/pages.h"
#include "app/course/parts.h"
#include "app/widgets.h"
#include "plot/marks.h"

#include <glib/gi18n.h>

#define DIGITS 7
#define MATRIX_DIGITS 6

struct _LhPointCard {
  GtkBox parent;
  LhSpotlight *spotlight;
  guint index;
  GtkWidget *marker, *diagram, *matrix;
  GtkLabel *name, *position, *meaning, *sums, *eigenvalues;
  guint n_columns;
  GtkLabel *columns[LH_MAX_VARIABLES]; /* of the matrix, a line for each row */
};

G_DEFINE_FINAL_TYPE(LhPointCard, lh_point_card, GTK_TYPE_BOX)

static const LhStationaryPoint *point_of(LhPointCard *self, const LhResult *result) {
  return result && self->index < result->fate->points->len
             ? &g_array_index(result->fate->points, LhStationaryPoint, self->index)
             : NULL;
}

static void draw_marker(LhPointCard *self, LhCanvas *canvas, LhChart *chart) {
  const LhStationaryPoint *point = point_of(self, lh_spotlight_result(self->spotlight));
  LhRect bounds = lh_chart_bounds(chart);
  if (point)
    lh_canvas_marker(canvas, (LhPoint){bounds.width / 2, bounds.height / 2},
                     lh_point_marker(point->kind), 0.33 * bounds.width, canvas->style->ink);
}

static void draw_diagram(LhPointCard *self, LhCanvas *canvas, LhChart *chart) {
  const LhResult *result = lh_spotlight_result(self->spotlight);
  if (point_of(self, result))
    lh_draw_eigenvalues(canvas, lh_chart_bounds(chart), result->scenario->model,
                        point_of(self, result));
}

static char *list_position(const LhScenario *scenario, const LhStationaryPoint *point) {
  GString *text = g_string_new(NULL);
  for (guint i = 0; i < scenario->model->n_variables; i++)
    g_string_append_printf(text, "%s%s\u00a0%s", i > 0 ? " · " : "",
                           lh_scenario_variable_title(scenario, i),
                           lh_number(point->state[i], LH_PRINTOUT_DIGITS).text);
  return g_string_free(text, FALSE);
}

/* A line for each real eigenvalue or conjugate pair. */
static char *list_eigenvalues(const LhModel *model, const LhStationaryPoint *point) {
  GString *text = g_string_new(NULL);
  for (guint i = 0; i < model->n_variables && point->kind != LH_POINT_UNDETERMINED; i++) {
    LhComplex value = point->eigenvalues[i];
    g_string_append_printf(text, "λ = %s", lh_number(value.re, DIGITS).text);
    if (value.im != 0)
      g_string_append_printf(text, " ± %si", lh_number(fabs(value.im), DIGITS).text);
    if (model->discrete)
      g_string_append_printf(text, "%s|λ| = %s", value.im != 0 ? "\n" : ",  ",
                             lh_number(hypot(value.re, value.im), DIGITS).text);
    g_string_append_c(text, '\n');
    if (value.im != 0 && i + 1 < model->n_variables && point->eigenvalues[i + 1].im == -value.im)
      i++;
  }
  return g_string_free(text, FALSE);
}

static void show_matrix(LhPointCard *self, const LhScenario *stretch,
                        const LhStationaryPoint *point) {
  guint n = stretch->model->n_variables;
  double jacobian[LH_MAX_VARIABLES * LH_MAX_VARIABLES];
  lh_point_jacobian(stretch->model, stretch->parameters, point, jacobian);
  for (; self->n_columns > n; self->n_columns--)
    gtk_box_remove(GTK_BOX(self->matrix), GTK_WIDGET(self->columns[self->n_columns - 1]));
  for (; self->n_columns < n; self->n_columns++) {
    self->columns[self->n_columns] = lh_add_text(self->matrix, NULL, "numeric");
    g_object_set(self->columns[self->n_columns], "justify", GTK_JUSTIFY_CENTER, "xalign", 0.5F,
                 "width-chars", 9, "selectable", TRUE, NULL);
  }
  for (guint j = 0; j < n; j++) {
    g_autoptr(GString) column = g_string_new(NULL);
    for (guint i = 0; i < n; i++)
      g_string_append_printf(column, "%s\n", lh_number(jacobian[i * n + j], MATRIX_DIGITS).text);
    lh_print(self->columns[j], "%s", column->str);
  }
}

void lh_point_card_update(LhPointCard *self, const LhResult *result) {
  const LhScenario *scenario = result->scenario;
  const LhStationaryPoint *point = point_of(self, result);
  g_autofree char *position = list_position(scenario, point);
  g_autofree char *meaning = lh_point_meaning(scenario, point);
  g_autofree char *eigenvalues = list_eigenvalues(scenario->model, point);
  gboolean known = point->kind != LH_POINT_UNDETERMINED;
  lh_print(self->name, "%s · %s", lh_point_name(scenario, point), lh_point_kind_title(point->kind));
  lh_set_text(self->position, position);
  lh_set_text(self->meaning, meaning);
  lh_print(self->sums, _("Trace %s\nDeterminant %s"),
           lh_number(known ? point->trace : NAN, DIGITS).text,
           lh_number(known ? point->determinant : NAN, DIGITS).text);
  lh_print(self->eigenvalues, "%s", eigenvalues);
  show_matrix(self, result->last_stretch, point);
  lh_chart_set_summary(LH_CHART(self->diagram), eigenvalues);
  lh_chart_invalidate(LH_CHART(self->marker));
  lh_chart_invalidate(LH_CHART(self->diagram));
}

static GtkWidget *add_picture(LhPointCard *self, const char *label, const char *style,
                              GCallback draw) {
  GtkWidget *chart = lh_chart_new(label);
  gtk_widget_add_css_class(chart, style);
  gtk_widget_set_valign(chart, GTK_ALIGN_START);
  lh_connect(chart, "draw", draw, self);
  gtk_box_append(GTK_BOX(self), chart);
  return chart;
}

/* In a box of its own. Beside a paragraph with another baseline, GTK 4.8 would find two heights for
 * the row, and warn. */
static GtkLabel *add_beside_paragraph(GtkWidget *row, GtkAlign align, const char *style) {
  GtkWidget *box = lh_add_box(row, GTK_ORIENTATION_VERTICAL, 0, NULL);
  gtk_widget_set_valign(box, align);
  return lh_add_text(box, NULL, style);
}

static void add_words(LhPointCard *self, GtkWidget *lines) {
  GtkWidget *title = lh_add_box(lines, GTK_ORIENTATION_HORIZONTAL, 14, NULL);
  self->name = add_beside_paragraph(title, GTK_ALIGN_START, "heading");
  self->position = lh_add_paragraph(title, NULL, "numeric");
  g_object_set(self->position, "selectable", TRUE, "hexpand", TRUE, "width-chars", 18, NULL);
  self->meaning = lh_add_paragraph(lines, NULL, "unit");
}

static void add_numbers(LhPointCard *self, GtkWidget *lines) {
  GtkWidget *numbers = lh_add_box(lines, GTK_ORIENTATION_HORIZONTAL, 10, "numbers");
  GtkWidget *jacobian = lh_add_box(numbers, GTK_ORIENTATION_HORIZONTAL, 0, NULL);
  g_object_set(jacobian, "valign", GTK_ALIGN_CENTER, "tooltip-text", _("Jacobian"), NULL);
  lh_set_label(lh_add_text(jacobian, "J =", "matrix-name"), _("Jacobian, by columns"));
  lh_add_box(jacobian, GTK_ORIENTATION_VERTICAL, 0, "bracket opening");
  self->matrix = lh_add_box(jacobian, GTK_ORIENTATION_HORIZONTAL, 4, "matrix");
  lh_add_box(jacobian, GTK_ORIENTATION_VERTICAL, 0, "bracket closing");

  self->eigenvalues = add_beside_paragraph(numbers, GTK_ALIGN_CENTER, "numeric");
  self->sums = lh_add_paragraph(numbers, NULL, "unit numeric");
  g_object_set(self->eigenvalues, "selectable", TRUE, "width-chars", 23, "tooltip-text",
               _("Eigenvalues"), NULL);
  g_object_set(self->sums, "selectable", TRUE, "wrap-mode", PANGO_WRAP_WORD, "yalign", 0.5F,
               "hexpand", TRUE, NULL);
}

LhPointCard *lh_point_card_new(LhSpotlight *spotlight, guint index) {
  LhPointCard *self = g_object_new(LH_TYPE_POINT_CARD, "spacing", 8, NULL);
  self->spotlight = spotlight;
  self->index = index;
  self->marker = add_picture(self, _("Marker in the plane"), "marker", G_CALLBACK(draw_marker));
  GtkWidget *lines = lh_add_box(self, GTK_ORIENTATION_VERTICAL, 0, NULL);
  add_words(self, lines);
  add_numbers(self, lines);
  self->diagram =
      add_picture(self, _("Eigenvalues in the complex plane"), "diagram", G_CALLBACK(draw_diagram));
  g_object_set(self->diagram, "valign", GTK_ALIGN_CENTER, "tooltip-text",
               _("The eigenvalues in the complex plane. The point is stable if all lie in the "
                 "shaded part."),
               NULL);
  lh_spotlight_watch(spotlight, GTK_WIDGET(self), (LhReading){LH_READING_POINT, index});
  return self;
}

static void lh_point_card_class_init(G_GNUC_UNUSED LhPointCardClass *class) {
}

static void lh_point_card_init(LhPointCard *self) {
  gtk_widget_add_css_class(GTK_WIDGET(self), "point");
}
