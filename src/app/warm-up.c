#include "app/warm-up.h"

#include <gtk/gtk.h>

/* GTK would parse the whole of its own theme, only for libadwaita to replace it. */
gboolean lh_warm_up_toolkit(void) {
  gboolean chosen = g_getenv("GTK_THEME") != NULL;
  g_setenv("GTK_THEME", "Empty", FALSE);
  /* The session bus connects while the display opens. */
  g_bus_get(G_BUS_TYPE_SESSION, NULL, NULL, NULL);
  gboolean started = gtk_init_check() && gtk_settings_get_default();
  if (!chosen)
    g_unsetenv("GTK_THEME");
  return started;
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
