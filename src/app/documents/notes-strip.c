#include "app/documents/notes-strip.h"

#include "app/widgets.h"

#include <string.h>

#define MOST_LINES 7
#define LONGEST_TEXT 8000 /* bytes; laying out more would hold up the window */

struct _LhNotesStrip {
  GtkWidget parent;
  GtkWidget *scroller, *content, *suggestion;
  GtkLabel *notes, *try_this;
};

G_DEFINE_FINAL_TYPE(LhNotesStrip, lh_notes_strip, GTK_TYPE_WIDGET)

GtkWidget *lh_notes_strip_new(void) {
  return g_object_new(LH_TYPE_NOTES_STRIP, NULL);
}

static gboolean has_text(const char *text) {
  return text && *text;
}

gboolean lh_scenario_has_notes(const LhScenario *scenario) {
  return has_text(scenario->notes) || has_text(scenario->try_this);
}

static void show_text(GtkLabel *label, GtkWidget *holder, const char *text) {
  gtk_widget_set_visible(holder, has_text(text));
  if (text && strlen(text) > LONGEST_TEXT) {
    int length = (int)(g_utf8_find_prev_char(text, text + LONGEST_TEXT) - text);
    g_autofree char *beginning = g_strdup_printf("%.*s…", length, text);
    lh_set_text(label, beginning);
  } else {
    lh_set_text(label, text ? text : "");
  }
}

void lh_notes_strip_show(LhNotesStrip *self, const LhScenario *scenario) {
  show_text(self->notes, GTK_WIDGET(self->notes), scenario->notes);
  show_text(self->try_this, self->suggestion, scenario->try_this);
}

static int tallest(GtkWidget *widget) {
  PangoFontMetrics *metrics =
      pango_context_get_metrics(gtk_widget_get_pango_context(widget), NULL, NULL);
  int line = PANGO_PIXELS(pango_font_metrics_get_height(metrics));
  pango_font_metrics_unref(metrics);
  return MOST_LINES * line;
}

/* A scrolled window does not pass on its child's height for a width. */
static void lh_notes_strip_measure(GtkWidget *widget, GtkOrientation orientation, int width,
                                   int *minimum, int *natural, G_GNUC_UNUSED int *low_baseline,
                                   G_GNUC_UNUSED int *baseline) {
  LhNotesStrip *self = LH_NOTES_STRIP(widget);
  int wanted = 0;
  gtk_widget_measure(self->scroller, orientation, -1, minimum, NULL, NULL, NULL);
  if (orientation == GTK_ORIENTATION_VERTICAL)
    gtk_widget_measure(self->content, orientation, width, NULL, &wanted, NULL, NULL);
  wanted = MIN(wanted, tallest(widget));
  *natural = MAX(*minimum, wanted);
}

static GtkSizeRequestMode lh_notes_strip_get_request_mode(G_GNUC_UNUSED GtkWidget *widget) {
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void lh_notes_strip_size_allocate(GtkWidget *widget, int width, int height, int baseline) {
  gtk_widget_allocate(LH_NOTES_STRIP(widget)->scroller, width, height, baseline, NULL);
}

static void lh_notes_strip_dispose(GObject *object) {
  lh_remove_children(GTK_WIDGET(object));
  G_OBJECT_CLASS(lh_notes_strip_parent_class)->dispose(object);
}

static void lh_notes_strip_class_init(LhNotesStripClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_notes_strip_dispose;
  widget_class->measure = lh_notes_strip_measure;
  widget_class->get_request_mode = lh_notes_strip_get_request_mode;
  widget_class->size_allocate = lh_notes_strip_size_allocate;
  gtk_widget_class_set_css_name(widget_class, "notes");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/notes-strip.ui");
  gtk_widget_class_bind_template_child(widget_class, LhNotesStrip, scroller);
  gtk_widget_class_bind_template_child(widget_class, LhNotesStrip, content);
  gtk_widget_class_bind_template_child(widget_class, LhNotesStrip, suggestion);
  gtk_widget_class_bind_template_child(widget_class, LhNotesStrip, notes);
  gtk_widget_class_bind_template_child(widget_class, LhNotesStrip, try_this);
}

static void lh_notes_strip_init(LhNotesStrip *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}
