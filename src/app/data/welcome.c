#include "app/data/welcome.h"

#include "app/chart.h"
#include "app/data/cells.h"
#include "app/widgets.h"
#include "io/pelts.h"
#include "plot/figure.h"
#include "plot/pen.h"

#include <glib/gi18n.h>

/* The record in miniature. */
static void draw_record(LhChart *chart, LhCanvas *canvas, const LhObservations *record) {
  LhRange counts = {0, 0}, times = {record->times[0], record->times[record->n_rows - 1]};
  for (gsize row = 0; row < record->n_rows; row++)
    lh_range_include(&counts, fmax(record->counts[0][row], record->counts[1][row]));
  LhFrame frame = lh_frame(lh_rect_grow(lh_chart_bounds(chart), -10), times, counts);
  for (guint species = 0; species < 2; species++) {
    LhColour colour = lh_style_variable(canvas->style, species);
    LhPen pen = lh_pen(canvas, frame.area);
    for (gsize row = 0; row < record->n_rows; row++)
      lh_pen_to(&pen, lh_frame_position(&frame, record->times[row], record->counts[species][row]));
    lh_pen_lift(&pen);
    lh_canvas_stroke(canvas, (LhStroke){lh_colour_fade(colour, 0.55), 0.6, LH_SOLID});
    lh_draw_scatter(canvas, &frame, record->times, 1, record->counts[species], 1, record->n_rows,
                    lh_variable_marker(species), colour);
  }
}

static GtkWidget *record_card_new(const char *id) {
  LhObservations *record = lh_pelts_load(id);
  GtkWidget *chart = lh_chart_new(_("Hare and lynx pelts, year by year"));
  gtk_widget_set_size_request(chart, -1, 110);
  gtk_widget_set_overflow(chart, GTK_OVERFLOW_HIDDEN);
  g_object_set_data_full(G_OBJECT(chart), "record", record, (GDestroyNotify)lh_observations_unref);
  g_signal_connect(chart, "draw", G_CALLBACK(draw_record), record);

  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
  gtk_box_append(GTK_BOX(box), chart);
  gtk_box_append(GTK_BOX(box), lh_paragraph_new(record->title, "heading"));
  gtk_box_append(GTK_BOX(box), lh_paragraph_new(record->credit, "small-print"));
  GtkWidget *card = g_object_new(GTK_TYPE_BUTTON, "child", box, NULL);
  gtk_widget_add_css_class(card, "card");
  gtk_widget_add_css_class(card, "record");
  gtk_actionable_set_action_target(GTK_ACTIONABLE(card), "s", id);
  gtk_actionable_set_action_name(GTK_ACTIONABLE(card), "win.use-record");
  lh_set_label(card, record->title);
  return card;
}

GtkWidget *lh_data_welcome_new(void) {
  g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(LH_RESOURCES "/ui/data-welcome.ui");
  for (guint i = 0; i < LH_N_PELT_RECORDS; i++)
    gtk_box_append(GTK_BOX(gtk_builder_get_object(builder, "records")),
                   record_card_new(lh_pelts_id(i)));
  gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "caveats")), lh_pelts_caveats());
  GtkWidget *scroller =
      g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER, NULL);
  gtk_scrolled_window_set_child(GTK_SCROLLED_WINDOW(scroller),
                                GTK_WIDGET(gtk_builder_get_object(builder, "welcome")));
  return scroller;
}
