/* The scenario's title in the header, which opens the gallery. */
#include "app/documents/command.h"
#include "app/documents/gallery.h"
#include "app/documents/names.h"
#include "app/documents/open.h"

#include <glib/gi18n.h>

static void open_example(LhWindow *window, GVariant *id) {
  lh_open_example(window, g_variant_get_string(id, NULL));
}

static void show_title(GtkWidget *button, LhSession *session) {
  GtkLabel *title = g_object_get_data(G_OBJECT(button), "title");
  GtkLabel *caption = g_object_get_data(G_OBJECT(button), "caption");
  const LhStep *step = lh_session_step(session);
  g_autofree char *text = lh_step_title(step);
  g_autofree char *name =
      step->origin->file ? lh_file_name(step->origin->file) : g_strdup(_("Examples"));
  g_autofree char *marked = g_strconcat(lh_step_is_unsaved(step) ? "• " : "", name, NULL);
  lh_set_text(title, text);
  lh_set_text(caption, marked);
}

static void add_line(GtkWidget *button, GtkWidget *lines, const char *name) {
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                  "width-chars", 8, "max-width-chars", 28, NULL);
  gtk_widget_add_css_class(label, name);
  gtk_box_append(GTK_BOX(lines), label);
  g_object_set_data(G_OBJECT(button), name, label);
}

static GtkWidget *new_button(void) {
  GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
  GtkWidget *lines = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", row, "has-frame", FALSE, "action-name",
                                   "win.examples", NULL);
  lh_set_tooltip(button, _("Browse the Examples"));
  gtk_widget_add_css_class(button, "scenario");
  gtk_widget_set_valign(lines, GTK_ALIGN_CENTER);
  lh_set_label(button, _("Examples"));
  add_line(button, lines, "caption");
  add_line(button, lines, "title");
  gtk_box_append(GTK_BOX(row), lines);
  gtk_box_append(GTK_BOX(row), gtk_image_new_from_icon_name("pan-down-symbolic"));
  return button;
}

static void attach(LhWindow *window) {
  GtkWidget *button = new_button();
  lh_add_command(window, "examples", NULL, G_CALLBACK(lh_gallery_show));
  lh_add_command(window, "open-example", G_VARIANT_TYPE_STRING, G_CALLBACK(open_example));
  gtk_box_append(lh_window_part(window, "header_start"), button);
  lh_connect(lh_window_session(window), "changed", show_title, button);
  show_title(button, lh_window_session(window));
}

const LhFeature lh_feature_examples = {0, attach};
