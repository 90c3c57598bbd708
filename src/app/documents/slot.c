#define _GNU_SOURCE /* flock() */

#include "app/documents/slot.h"

#include "io/examples.h"
#include "io/scenario-file.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#define SUFFIX ".autosave"
#define VERSION 1
#define MOST_TRIES 2

struct LhSlot {
  char *stem; /* the path without its suffix */
  int lock;   /* its length counts the tries */
  GFile *unsaved;
  gint64 written; /* nanoseconds */
};

static char *folder_path(void) {
  return g_build_filename(g_get_user_state_dir(), "lynxhare", NULL);
}

static char *path_of(const LhSlot *slot, const char *suffix) {
  return g_strconcat(slot->stem, suffix, NULL);
}

void lh_slot_free(LhSlot *slot) {
  if (slot->lock >= 0)
    close(slot->lock);
  g_clear_object(&slot->unsaved);
  g_free(slot->stem);
  g_free(slot);
}

static LhSlot *lock_slot(const char *folder, const char *id) {
  g_autoptr(LhSlot) slot = g_new0(LhSlot, 1);
  slot->stem = g_build_filename(folder, id, NULL);
  g_autofree char *path = path_of(slot, ".lock");
  slot->lock = g_open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  if (slot->lock < 0 || flock(slot->lock, LOCK_EX | LOCK_NB) != 0)
    return NULL;
  return g_steal_pointer(&slot);
}

LhSlot *lh_slot_new(void) {
  g_autofree char *folder = folder_path(), *id = g_uuid_string_random();
  g_mkdir_with_parents(folder, 0700);
  return lock_slot(folder, id);
}

static void remove_part(const LhSlot *slot, const char *suffix) {
  g_autofree char *path = path_of(slot, suffix);
  g_unlink(path);
}

void lh_slot_delete(LhSlot *slot) {
  remove_part(slot, SUFFIX);
  remove_part(slot, ".lock");
}

void lh_slot_set_aside(LhSlot *slot) {
  g_autofree char *path = path_of(slot, SUFFIX), *aside = path_of(slot, ".failed");
  if (!slot->unsaved || g_rename(path, aside) == 0)
    lh_slot_delete(slot);
}

static char *step_group(guint index) {
  return g_strdup_printf("Scenario %u", index + 1);
}

gboolean lh_slot_write(const LhSlot *slot, const GArray *steps) {
  g_autoptr(GKeyFile) keys = g_key_file_new();
  g_key_file_set_integer(keys, "Autosave", "version", VERSION);
  for (guint i = 0; i < steps->len; i++) {
    const LhStep *step = &g_array_index(steps, LhStep, i);
    g_autofree char *group = step_group(i), *text = lh_scenario_to_text(step->scenario);
    g_autofree char *uri = step->origin->file ? g_file_get_uri(step->origin->file) : NULL;
    if (uri)
      g_key_file_set_string(keys, group, "file", uri);
    if (step->origin->example)
      g_key_file_set_string(keys, group, "example", step->origin->example);
    g_key_file_set_boolean(keys, group, "modified",
                           !lh_scenario_equal(step->scenario, step->origin->scenario));
    g_key_file_set_string(keys, group, "text", text);
  }
  g_autofree char *path = path_of(slot, SUFFIX), *data = g_key_file_to_data(keys, NULL, NULL);
  return g_file_set_contents_full(path, data, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0600, NULL);
}

static GKeyFile *read_keys(const LhSlot *slot) {
  g_autoptr(GKeyFile) keys = g_key_file_new();
  g_autofree char *path = path_of(slot, SUFFIX);
  if (!g_key_file_load_from_file(keys, path, G_KEY_FILE_NONE, NULL))
    return NULL;
  return g_steal_pointer(&keys);
}

static GFile *read_file_key(GKeyFile *keys, const char *group) {
  g_autofree char *uri = g_key_file_get_string(keys, group, "file", NULL);
  return uri ? g_file_new_for_uri(uri) : NULL;
}

static void inspect(LhSlot *slot) {
  g_autofree char *path = path_of(slot, SUFFIX);
  GStatBuf status;
  if (g_stat(path, &status) == 0)
    slot->written = status.st_mtim.tv_sec * G_GINT64_CONSTANT(1000000000) + status.st_mtim.tv_nsec;
  g_autoptr(GKeyFile) keys = read_keys(slot);
  g_auto(GStrv) groups = keys ? g_key_file_get_groups(keys, NULL) : NULL;
  for (guint i = 0; groups && groups[i] && !slot->unsaved; i++)
    if (g_key_file_get_boolean(keys, groups[i], "modified", NULL))
      slot->unsaved = read_file_key(keys, groups[i]);
}

static int by_claim(gconstpointer a, gconstpointer b) {
  const LhSlot *x = *(LhSlot *const *)a, *y = *(LhSlot *const *)b;
  if (!x->unsaved != !y->unsaved)
    return x->unsaved ? -1 : 1;
  return (x->written < y->written) - (x->written > y->written);
}

GPtrArray *lh_slots_claim(void) {
  GPtrArray *slots = g_ptr_array_new_with_free_func((GDestroyNotify)lh_slot_free);
  g_autofree char *folder = folder_path();
  g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
  for (const char *name; listing && (name = g_dir_read_name(listing));) {
    if (!g_str_has_suffix(name, SUFFIX))
      continue;
    g_autofree char *id = g_strndup(name, strlen(name) - strlen(SUFFIX));
    LhSlot *slot = lock_slot(folder, id);
    if (slot) {
      inspect(slot);
      g_ptr_array_add(slots, slot);
    }
  }
  g_ptr_array_sort(slots, by_claim);
  return slots;
}

GFile *lh_slot_unsaved_file(const LhSlot *slot) {
  return slot->unsaved;
}

/* Takes `kept`. With its file gone or damaged, a scenario that had no changes belongs to no file,
 * and one that had is still unsaved. */
static LhStep revive(LhScenario *kept, GFile *file, const char *example, gboolean modified) {
  LhScenario *original = file      ? lh_scenario_load(file, NULL, NULL)
                         : example ? lh_example_load(example, NULL)
                                   : NULL;
  if (!original && !(file && modified))
    return lh_step_opened(kept, NULL, NULL);
  LhStep step = lh_step_opened(original ? original : lh_scenario_new(kept->model), file, example);
  lh_scenario_free(modified ? step.scenario : kept);
  if (modified)
    step.scenario = kept;
  return step;
}

static gboolean read_step(GKeyFile *keys, GArray *steps) {
  g_autofree char *group = step_group(steps->len);
  g_autofree char *text = g_key_file_get_string(keys, group, "text", NULL);
  LhScenario *kept = text ? lh_scenario_from_text(text, NULL, NULL) : NULL;
  if (!kept)
    return FALSE;
  g_autoptr(GFile) file = read_file_key(keys, group);
  g_autofree char *example = g_key_file_get_string(keys, group, "example", NULL);
  LhStep step = revive(kept, file, example, g_key_file_get_boolean(keys, group, "modified", NULL));
  g_array_append_val(steps, step);
  return TRUE;
}

GArray *lh_slot_read(LhSlot *slot) {
  off_t tries = lseek(slot->lock, 0, SEEK_END);
  if (tries >= MOST_TRIES || ftruncate(slot->lock, tries + 1) != 0)
    return NULL;
  g_autoptr(GKeyFile) keys = read_keys(slot);
  if (!keys || g_key_file_get_integer(keys, "Autosave", "version", NULL) != VERSION)
    return NULL;
  g_autoptr(GArray) steps = lh_steps_new();
  while (read_step(keys, steps))
    continue;
  return steps->len > 0 ? g_steal_pointer(&steps) : NULL;
}

void lh_slot_trust(LhSlot *slot) {
  if (ftruncate(slot->lock, 0) != 0)
    remove_part(slot, ".lock");
}
