#include "app/desktop/settings.h"

#include "io/language.h"

#define G_SETTINGS_ENABLE_BACKEND
#include <gio/gsettingsbackend.h>

static GSettingsSchema *look_up(GSettingsSchemaSource *source) {
  return source ? g_settings_schema_source_lookup(source, LH_APP_ID, TRUE) : NULL;
}

/* The schema that came with this program is preferred to that of another version. */
static GSettingsSchema *find_schema(void) {
  GSettingsSchemaSource *system = g_settings_schema_source_get_default();
  g_autofree char *folder = lh_program_data_folder("glib-2.0/schemas");
  GSettingsSchemaSource *own =
      folder ? g_settings_schema_source_new_from_directory(folder, system, FALSE, NULL) : NULL;
  GSettingsSchema *schema = look_up(own ? own : system);
  g_clear_pointer(&own, g_settings_schema_source_unref);
  return schema;
}

/* dconf cannot write without a session bus, and GLib's last resort forgets everything at exit.
 * In both cases, use the file that GSETTINGS_BACKEND=keyfile would. */
static GSettingsBackend *choose_backend(GApplication *application) {
  g_autoptr(GSettingsBackend) usual = g_settings_backend_get_default();
  if (g_getenv("GSETTINGS_BACKEND") ||
      (g_str_equal(G_OBJECT_TYPE_NAME(usual), "DConfSettingsBackend") &&
       g_application_get_dbus_connection(application)))
    return g_steal_pointer(&usual);
  g_autofree char *path =
      g_build_filename(g_get_user_config_dir(), "glib-2.0", "settings", "keyfile", NULL);
  return g_keyfile_settings_backend_new(path, "/", NULL);
}

GSettings *lh_settings(void) {
  GApplication *application = g_application_get_default();
  GSettings *settings = g_object_get_data(G_OBJECT(application), "settings");
  g_autoptr(GSettingsSchema) schema = settings ? NULL : find_schema();
  if (schema) {
    g_autoptr(GSettingsBackend) backend = choose_backend(application);
    settings = g_settings_new_full(schema, backend, NULL);
    g_object_set_data_full(G_OBJECT(application), "settings", settings, g_object_unref);
  }
  return settings;
}

void lh_settings_bind(const char *key, gpointer object, const char *property) {
  GSettings *settings = lh_settings();
  if (settings)
    g_settings_bind(settings, key, object, property,
                    G_SETTINGS_BIND_DEFAULT | G_SETTINGS_BIND_NO_SENSITIVITY);
}
