/* What a window remembers: its size, whether it is maximised, its sidebar, and light or dark. */
#include "app/desktop/settings.h"
#include "app/widgets.h"
#include "app/window.h"

static void set_colour_scheme(GSimpleAction *action, GVariant *state,
                              G_GNUC_UNUSED gpointer window) {
  static const struct {
    const char *id;
    AdwColorScheme scheme;
  } schemes[] = {{"system", ADW_COLOR_SCHEME_DEFAULT},
                 {"light", ADW_COLOR_SCHEME_FORCE_LIGHT},
                 {"dark", ADW_COLOR_SCHEME_FORCE_DARK}};
  for (guint i = 0; i < G_N_ELEMENTS(schemes); i++) {
    if (g_str_equal(schemes[i].id, g_variant_get_string(state, NULL))) {
      adw_style_manager_set_color_scheme(adw_style_manager_get_default(), schemes[i].scheme);
      g_simple_action_set_state(action, state);
    }
  }
}

static void recall(LhWindow *window, GSettings *settings) {
  int width, height;
  g_settings_get(settings, "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size(GTK_WINDOW(window), CLAMP(width, 1, G_MAXINT16),
                              CLAMP(height, 1, G_MAXINT16));
  if (g_settings_get_boolean(settings, "window-maximised"))
    gtk_window_maximize(GTK_WINDOW(window));
  adw_flap_set_reveal_flap(lh_window_part(window, "flap"),
                           g_settings_get_boolean(settings, "show-sidebar"));
  g_autoptr(GVariant) scheme = g_settings_get_value(settings, "colour-scheme");
  g_action_group_change_action_state(G_ACTION_GROUP(window), "colour-scheme", scheme);
}

/* A presentation and a narrow window hide the sidebar, which is not the user's choice. */
static void remember(LhWindow *self) {
  GSettings *settings = lh_settings();
  GtkWindow *window = GTK_WINDOW(self);
  AdwFlap *flap = lh_window_part(self, "flap");
  g_autoptr(GVariant) scheme =
      g_action_group_get_action_state(G_ACTION_GROUP(self), "colour-scheme");
  g_settings_set_value(settings, "colour-scheme", scheme);
  if (gtk_window_is_fullscreen(window))
    return;
  int width, height;
  gtk_window_get_default_size(window, &width, &height);
  g_settings_set(settings, "window-size", "(ii)", width, height);
  g_settings_set_boolean(settings, "window-maximised", gtk_window_is_maximized(window));
  if (!adw_flap_get_folded(flap))
    g_settings_set_boolean(settings, "show-sidebar", adw_flap_get_reveal_flap(flap));
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {
      {"colour-scheme", NULL, "s", "'system'", .change_state = set_colour_scheme}};
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
  if (!lh_settings())
    return;
  recall(window, lh_settings());
  lh_connect(window, "unmap", remember, window);
}

const LhFeature lh_feature_window_state = {-10, attach};
