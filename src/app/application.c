#include "app/application.h"

#include "app/first-fonts.h"
#include "app/memory.h"
#include "app/mends.h"
#include "app/renderer.h"
#include "app/warm-up.h"
#include "app/widgets.h"
#include "plot/style.h"

void lh_app_register_resource(void);

/* Keys that text fields use too (Ctrl+Z, Space …) are in ui/window.ui, where a field sees them
 * first. */
static const struct {
  const char *action, *keys[3];
} shortcuts[] = {
    {"win.open", {"<Control>o"}},
    {"win.save", {"<Control>s"}},
    {"win.save-as", {"<Control><Shift>s"}},
    {"win.examples", {"<Control>g"}},
    {"win.export-png", {"<Control>e"}},
    {"win.export", {"<Control><Shift>e"}},
    {"win.copy-figure", {"<Control><Shift>c"}},
    {"win.reset-view", {"<Control>0"}},
    {"win.pin", {"<Control>p"}},
    {"win.table", {"<Control>t"}},
    {"win.details", {"<Control>d"}},
    {"win.edit-equations", {"<Control>m"}},
    {"win.import-data", {"<Control>i"}},
    {"win.page::explore", {"<Alt>1"}},
    {"win.page::tipping-points", {"<Alt>2"}},
    {"win.page::data", {"<Alt>3"}},
    {"win.show-help-overlay", {"<Control>question"}},
    {"win.help", {"F1"}},
    {"win.sidebar", {"F9"}},
    {"win.present", {"F11"}},
    {"window.close", {"<Control>w", "<Control>q"}},
};

/* The colours of hares and lynx come from the plots' style, so that they are one pair everywhere.
 */
static void define_colours(GtkCssProvider *provider) {
  AdwStyleManager *manager = adw_style_manager_get_default();
  LhStyle style =
      lh_style(adw_style_manager_get_dark(manager), adw_style_manager_get_high_contrast(manager));
  g_autoptr(GString) css = g_string_new(NULL);
  for (guint i = 0; i < 2; i++) {
    LhColour hue = style.hues[i];
    g_string_append_printf(css, ".%s { color: rgb(%.0f, %.0f, %.0f); }", i ? "lynx" : "hare",
                           255 * hue.red, 255 * hue.green, 255 * hue.blue);
  }
  gtk_css_provider_load_from_data(provider, css->str, -1);
}

static GtkCssProvider *add_provider(void) {
  g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();
  gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                             GTK_STYLE_PROVIDER(provider),
                                             GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  return provider;
}

static void load_styles(void) {
  g_auto(GStrv) sheets = g_resources_enumerate_children(LH_RESOURCES "/styles", 0, NULL);
  for (char **sheet = sheets; *sheet; sheet++) {
    g_autofree char *path = g_strconcat(LH_RESOURCES "/styles/", *sheet, NULL);
    gtk_css_provider_load_from_resource(add_provider(), path);
  }
  if (!gdk_display_is_composited(gdk_display_get_default()))
    gtk_css_provider_load_from_resource(add_provider(), LH_RESOURCES "/uncomposited.css");
  GtkCssProvider *colours = add_provider();
  lh_connect(adw_style_manager_get_default(), "notify", define_colours, colours);
  define_colours(colours);
}

/* "Sans 10" is what GTK falls back on when the desktop names no font. */
static void choose_font(void) {
  g_autofree char *font = NULL;
  g_object_get(gtk_settings_get_default(), "gtk-font-name", &font, NULL);
  if (g_strcmp0(font, "Sans 10") == 0)
    g_object_set(gtk_settings_get_default(), "gtk-font-name", "Cantarell 11", NULL);
}

/* The second core starts only now: until here this thread has waited on the session bus and the
 * display, which needed that core to answer. Reading libadwaita's theme keeps it busy instead. */
static void on_startup(GtkApplication *application) {
  choose_font();
  lh_first_fonts_open();
  adw_init();
  lh_warm_up_icons();
  lh_memory_prepare();
  lh_renderer_choose();
  lh_mend_windows();
  load_styles();
  gtk_window_set_default_icon_name(LH_APP_ID);
  for (guint i = 0; i < G_N_ELEMENTS(shortcuts); i++)
    gtk_application_set_accels_for_action(application, shortcuts[i].action, shortcuts[i].keys);
}

GtkApplication *lh_application_new(void) {
  lh_memory_keep_freed();
  lh_app_register_resource();
  lh_renderer_prepare();
  g_set_application_name("LynxHare");
  if (!lh_warm_up_toolkit())
    return NULL;
  GtkApplication *application = gtk_application_new(LH_APP_ID, G_APPLICATION_NON_UNIQUE);
  g_signal_connect(application, "startup", G_CALLBACK(on_startup), NULL);
  return application;
}
