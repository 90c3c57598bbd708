#include "app/lecture/deck.h"

#include "io/examples.h"
#include "io/scenario-file.h"

struct LhDeck {
  GFile *folder;
  GPtrArray *names; /* of files in the folder, or ids of examples */
};

static LhDeck *deck_new(GFile *folder) {
  LhDeck *deck = g_new(LhDeck, 1);
  *deck = (LhDeck){folder ? g_object_ref(folder) : NULL, g_ptr_array_new_with_free_func(g_free)};
  return deck;
}

void lh_deck_free(LhDeck *deck) {
  g_clear_object(&deck->folder);
  g_ptr_array_unref(deck->names);
  g_free(deck);
}

LhDeck *lh_deck_of_examples(void) {
  LhDeck *deck = deck_new(NULL);
  g_autoptr(GPtrArray) examples = lh_examples_list();
  for (guint i = 0; i < examples->len; i++)
    g_ptr_array_add(deck->names, g_strdup(((const LhExample *)examples->pdata[i])->id));
  return deck;
}

/* Hidden files include the "._" twins that macOS leaves on a memory stick. */
static gboolean is_slide(GFileInfo *info) {
  const char *name = g_file_info_get_name(info);
  g_autofree char *lower = g_ascii_strdown(name, -1);
  GFileType type = g_file_info_get_file_type(info);
  return name[0] != '.' && (type == G_FILE_TYPE_REGULAR || type == G_FILE_TYPE_SYMBOLIC_LINK) &&
         (g_str_has_suffix(lower, ".lynxhare") || g_str_has_suffix(lower, ".ode"));
}

static char *sort_key(const char *name) {
  g_autofree char *shown = g_filename_display_name(name);
  g_autofree char *folded = g_utf8_casefold(shown, -1);
  return g_utf8_collate_key_for_filename(folded, -1);
}

static int by_name(gconstpointer a, gconstpointer b) {
  const char *first = *(char *const *)a, *second = *(char *const *)b;
  g_autofree char *first_key = sort_key(first);
  g_autofree char *second_key = sort_key(second);
  int order = strcmp(first_key, second_key);
  return order ? order : strcmp(first, second);
}

LhDeck *lh_deck_of_folder(GFile *folder, GError **error) {
  g_autoptr(GFileEnumerator) files = g_file_enumerate_children(
      folder, G_FILE_ATTRIBUTE_STANDARD_NAME "," G_FILE_ATTRIBUTE_STANDARD_TYPE,
      G_FILE_QUERY_INFO_NONE, NULL, error);
  g_autoptr(LhDeck) deck = deck_new(folder);
  for (GFileInfo *info; files && g_file_enumerator_iterate(files, &info, NULL, NULL, error);) {
    if (!info) {
      g_ptr_array_sort(deck->names, by_name);
      return g_steal_pointer(&deck);
    }
    if (is_slide(info))
      g_ptr_array_add(deck->names, g_strdup(g_file_info_get_name(info)));
  }
  return NULL;
}

GFile *lh_deck_folder(const LhDeck *deck) {
  return deck->folder;
}

int lh_deck_count(const LhDeck *deck) {
  return (int)deck->names->len;
}

int lh_deck_find(const LhDeck *deck, const LhOrigin *origin) {
  g_autofree char *name = NULL;
  guint index;
  if (!deck->folder)
    name = g_strdup(origin->example);
  else if (origin->file)
    name = g_file_get_relative_path(deck->folder, origin->file);
  return name && g_ptr_array_find_with_equal_func(deck->names, name, g_str_equal, &index)
             ? (int)index
             : -1;
}

gboolean lh_deck_load(const LhDeck *deck, int index, int by, LhStep *opened, GPtrArray *skipped) {
  for (; index >= 0 && index < lh_deck_count(deck); index += by) {
    const char *name = deck->names->pdata[index];
    g_autoptr(GFile) file = deck->folder ? g_file_get_child(deck->folder, name) : NULL;
    g_autoptr(GError) error = NULL;
    LhScenario *scenario =
        file ? lh_scenario_load(file, NULL, &error) : lh_example_load(name, &error);
    if (scenario) {
      *opened = lh_step_opened(scenario, file, file ? NULL : name);
      return TRUE;
    }
    g_ptr_array_add(skipped, g_strdup(error->message));
  }
  return FALSE;
}
