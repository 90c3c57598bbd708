#include "app/warm-up.h"

#include <gtk/gtk.h>

/* GTK would parse the whole of its own theme, only for libadwaita to replace it. */
gboolean lh_warm_up_toolkit(void) {
  gboolean chosen = g_getenv("GTK_THEME") != NULL;
  g_setenv("GTK_THEME", "Empty", FALSE);
  gboolean started = gtk_init_check() && gtk_settings_get_default();
  if (!chosen)
    g_unsetenv("GTK_THEME");
  return started;
}

/* The font map is this thread's own, but the files and faces that it opens are shared. */
static gpointer read_fonts(gpointer font) {
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 400, 40);
  cairo_t *cr = cairo_create(surface);
  g_autoptr(PangoLayout) layout = pango_cairo_create_layout(cr);
  g_autoptr(PangoFontDescription) description = pango_font_description_from_string(font);
  pango_layout_set_font_description(layout, description);
  pango_layout_set_markup(layout, "Hares 1 <b>Lynx</b> <span face='STIX'>d(1)<i>αU₀</i></span>",
                          -1);
  pango_cairo_show_layout(cr, layout);
  cairo_destroy(cr);
  cairo_surface_destroy(surface);
  g_free(font);
  return NULL;
}

void lh_warm_up_fonts(void) {
  char *font = NULL;
  g_object_get(gtk_settings_get_default(), "gtk-font-name", &font, NULL);
  g_thread_unref(g_thread_new("lh-fonts", read_fonts, font));
}

static void read_icons(GTask *task, gpointer theme, G_GNUC_UNUSED gpointer data,
                       G_GNUC_UNUSED GCancellable *cancel) {
  g_task_return_boolean(task, gtk_icon_theme_has_icon(theme, LH_APP_ID));
}

void lh_warm_up_icons(void) {
  g_autoptr(GTask) task =
      g_task_new(gtk_icon_theme_get_for_display(gdk_display_get_default()), NULL, NULL, NULL);
  g_task_run_in_thread(task, read_icons);
}
