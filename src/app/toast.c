#include "app/toast.h"

#include "app/widgets.h"

static void forget(GObject *overlay, AdwToast *toast) {
  if (g_object_get_data(overlay, "toast") == toast)
    g_object_set_data(overlay, "toast", NULL);
}

/* libadwaita 1.2 crashes if a toast is ended while it slides in, as by Escape, so none slides. */
static void add_at_once(AdwToastOverlay *overlay, AdwToast *toast) {
  GtkSettings *settings = gtk_widget_get_settings(GTK_WIDGET(overlay));
  gboolean animated = adw_get_enable_animations(GTK_WIDGET(overlay));
  if (animated)
    g_object_set(settings, "gtk-enable-animations", FALSE, NULL);
  adw_toast_overlay_add_toast(overlay, toast);
  if (animated)
    gtk_settings_reset_property(settings, "gtk-enable-animations");
}

AdwToast *lh_toast(AdwToastOverlay *overlay, const char *text) {
  AdwToast *old = g_object_get_data(G_OBJECT(overlay), "toast");
  if (old)
    adw_toast_dismiss(old);
  g_autofree char *markup = g_markup_escape_text(text, -1);
  AdwToast *toast = adw_toast_new(markup);
  lh_connect(toast, "dismissed", forget, overlay);
  g_object_set_data(G_OBJECT(overlay), "toast", toast);
  add_at_once(overlay, toast);
  return toast;
}
