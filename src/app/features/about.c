/* The version, the licence and the credits. */
#include "app/window.h"
#include "io/pelts.h"

#include <glib/gi18n.h>

static void credit_records(AdwAboutWindow *about) {
  for (guint i = 0; i < LH_N_PELT_RECORDS; i++) {
    g_autoptr(LhObservations) record = lh_pelts_load(lh_pelts_id(i));
    adw_about_window_add_credit_section(about, record->title,
                                        (const char *[]){record->credit, NULL});
  }
}

static void show_about(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                       gpointer window) {
  AdwAboutWindow *about = ADW_ABOUT_WINDOW(adw_about_window_new());
  adw_about_window_set_application_name(about, "LynxHare");
  adw_about_window_set_application_icon(about, LH_APP_ID);
  adw_about_window_set_version(about, LH_VERSION);
  adw_about_window_set_developer_name(about, _("Explore predator–prey dynamics"));
  adw_about_window_set_copyright(about, _("© The LynxHare contributors"));
  adw_about_window_set_license_type(about, GTK_LICENSE_GPL_3_0);
  adw_about_window_add_legal_section(about, "GNU Scientific Library", NULL, GTK_LICENSE_GPL_3_0,
                                     NULL);
  credit_records(about);
  gtk_window_set_transient_for(GTK_WINDOW(about), window);
  gtk_window_set_destroy_with_parent(GTK_WINDOW(about), TRUE);
  gtk_window_present(GTK_WINDOW(about));
}

static void attach(LhWindow *window) {
  static const GActionEntry actions[] = {{"about", .activate = show_about}};
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
}

const LhFeature lh_feature_about = {0, attach};
