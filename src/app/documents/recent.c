#include "app/documents/recent.h"

#include "app/documents/names.h"

#include <glib/gi18n.h>

#define MOST_FILES 10
#define LONGEST_LABEL 48 /* characters */

/* It holds a URI a line, newest first. */
static char *list_path(void) {
  return g_build_filename(g_get_user_state_dir(), "lynxhare", "recent", NULL);
}

static GPtrArray *read_list(void) {
  GPtrArray *files = g_ptr_array_new_with_free_func(g_object_unref);
  g_autofree char *path = list_path(), *text = NULL;
  if (!g_file_get_contents(path, &text, NULL, NULL))
    return files;
  g_auto(GStrv) lines = g_strsplit(text, "\n", MOST_FILES + 1);
  for (guint i = 0; lines[i] && i < MOST_FILES; i++)
    if (g_str_is_ascii(lines[i]) && g_uri_is_valid(lines[i], G_URI_FLAGS_ENCODED, NULL))
      g_ptr_array_add(files, g_file_new_for_uri(lines[i]));
  return files;
}

/* The list is a convenience, so a failure to keep it is not worth a message. */
static void write_list(const GPtrArray *files) {
  g_autoptr(GString) text = g_string_new(NULL);
  for (guint i = 0; i < MIN(files->len, MOST_FILES); i++) {
    g_autofree char *uri = g_file_get_uri(files->pdata[i]);
    g_string_append_printf(text, "%s\n", uri);
  }
  g_autofree char *path = list_path(), *folder = g_path_get_dirname(path);
  g_mkdir_with_parents(folder, 0700);
  g_file_set_contents_full(path, text->str, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL);
}

static gboolean has_namesake(const GPtrArray *files, guint index, const char *name) {
  for (guint i = 0; i < files->len; i++) {
    g_autofree char *other = lh_file_name(files->pdata[i]);
    if (i != index && g_str_equal(other, name))
      return TRUE;
  }
  return FALSE;
}

static char *menu_label(const GPtrArray *files, guint index) {
  g_autofree char *name = lh_file_name(files->pdata[index]);
  g_autoptr(GFile) folder = g_file_get_parent(files->pdata[index]);
  g_autofree char *kept = g_utf8_substring(name, 0, MIN(g_utf8_strlen(name, -1), LONGEST_LABEL));
  GString *label = g_string_new(kept);
  if (!g_str_equal(kept, name))
    g_string_append(label, "…");
  if (folder && has_namesake(files, index, name)) {
    g_autofree char *place = lh_file_name(folder);
    g_string_append_printf(label, " (%s)", place);
  }
  g_string_replace(label, "_", "__", 0); /* or it would be a mnemonic */
  return g_string_free(label, FALSE);
}

static void show_list(LhWindow *window, const GPtrArray *files) {
  g_autoptr(GMenu) items = g_menu_new(), foot = g_menu_new();
  for (guint i = 0; i < MIN(files->len, MOST_FILES); i++) {
    g_autofree char *label = menu_label(files, i), *uri = g_file_get_uri(files->pdata[i]);
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target(item, "win.open-file", "s", uri);
    g_menu_append_item(items, item);
  }
  g_menu_append(foot, files->len ? _("_Clear the List") : _("No Recent Files"), "win.clear-recent");
  lh_window_set_enabled(window, "clear-recent", files->len > 0);
  GMenu *menu = lh_window_part(window, "recent_menu");
  g_menu_remove_all(menu);
  g_menu_append_section(menu, NULL, G_MENU_MODEL(items));
  g_menu_append_section(menu, NULL, G_MENU_MODEL(foot));
}

void lh_recent_show(LhWindow *window) {
  g_autoptr(GPtrArray) files = read_list();
  show_list(window, files);
}

static void move(LhWindow *window, GFile *file, gboolean to_top) {
  g_autoptr(GPtrArray) files = read_list();
  guint place;
  if (g_ptr_array_find_with_equal_func(files, file, (GEqualFunc)g_file_equal, &place))
    g_ptr_array_remove_index(files, place);
  if (to_top)
    g_ptr_array_insert(files, 0, g_object_ref(file));
  write_list(files);
  show_list(window, files);
}

void lh_recent_add(LhWindow *window, GFile *file) {
  gboolean allowed; /* by the desktop's privacy settings */
  g_object_get(gtk_settings_get_default(), "gtk-recent-files-enabled", &allowed, NULL);
  if (allowed)
    move(window, file, TRUE);
}

void lh_recent_forget_if_gone(LhWindow *window, GFile *file) {
  if (g_file_is_native(file) && !g_file_query_exists(file, NULL))
    move(window, file, FALSE);
}

void lh_recent_clear(LhWindow *window) {
  g_autoptr(GPtrArray) none = g_ptr_array_new();
  write_list(none);
  show_list(window, none);
}
