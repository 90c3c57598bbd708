/* The help and the list of shortcuts. Each is built when first asked for. */
#include "app/desktop/help-window.h"
#include "app/widgets.h"

static void show_help(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                      gpointer window) {
  GtkWindow *help = g_object_get_data(window, "help");
  if (!help) {
    help = lh_help_window_new(window);
    g_object_set_data_full(window, "help", g_object_ref(help), g_object_unref);
  }
  gtk_window_present(help);
}

static void show_shortcuts(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                           gpointer window) {
  if (!gtk_application_window_get_help_overlay(window)) {
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(LH_RESOURCES "/ui/shortcuts.ui");
    /* GTK 4.8 shuffles the pages as each group is added, so they are only divided now. */
    g_object_set(gtk_builder_get_object(builder, "section"), "max-height", 10, NULL);
    gtk_application_window_set_help_overlay(
        window, GTK_SHORTCUTS_WINDOW(gtk_builder_get_object(builder, "shortcuts")));
  }
  gtk_window_present(GTK_WINDOW(gtk_application_window_get_help_overlay(window)));
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {{"help", .activate = show_help},
                                         {"show-help-overlay", .activate = show_shortcuts}};
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
}

const LhFeature lh_feature_help = {0, attach};
