/* The linker sends lh_choose_file() here, so that the monkey writes only in its own folder. */
#include "app/chooser.h"
#include "monkey/monkey.h"

static struct {
  GWeakRef parent;
  gboolean saving;
  char *suffix;
  LhChosenFunc chosen;
  gpointer data;
} request;

__typeof__(lh_choose_file) __wrap_lh_choose_file;
void __wrap_lh_choose_file(GtkWindow *parent, const LhChoice *choice, LhChosenFunc chosen,
                           gpointer data) {
  if (request.chosen) {
    chosen(NULL, data);
    return;
  }
  g_weak_ref_set(&request.parent, parent);
  request.saving = choice->action == GTK_FILE_CHOOSER_ACTION_SAVE;
  g_free(request.suffix);
  request.suffix = g_strdup(choice->suffixes ? choice->suffixes[0] : "txt");
  request.chosen = chosen;
  request.data = data;
}

/* Save writes to the file that was opened, so the monkey never gets the project's own. */
static char *copy_sample(const char *sample) {
  g_autoptr(GFile) original = g_file_new_build_filename(LH_SOURCE_DIR, sample, NULL);
  char *name = g_path_get_basename(sample);
  g_autoptr(GFile) copy = g_file_new_for_path(name);
  g_assert_true(g_file_copy(original, copy, G_FILE_COPY_OVERWRITE, NULL, NULL, NULL, NULL));
  return name;
}

void monkey_copy_table(void) {
  gdk_clipboard_set_text(gdk_display_get_clipboard(gdk_display_get_default()),
                         "Year\tHares\tLynx\n1900\t30\t4\n1901\t47\t6\n1902\t70\t10\n1903\t77\t35\n"
                         "1904\t36\t59\n1905\t21\t42\n1906\t18\t19\n1907\t21\t13\n");
}

static char *choose_path(Monkey *monkey) {
  static const char *const samples[] = {
      "data/pelts/hudson-bay-1900-1920.csv", "resources/examples/food-chain.ode",
      "tests/samples/version-1.lynxhare", "tests/samples/version-1.png", "COPYING"};
  guint roll = monkey_roll(monkey, 8);
  if (!request.saving && roll > 3)
    return copy_sample(monkey_pick_from(monkey, samples));
  return g_strconcat(roll == 0 ? "nowhere/" : "", "<a> & é.", request.suffix, NULL);
}

gboolean monkey_answer_chooser(Monkey *monkey) {
  LhChosenFunc chosen = request.chosen;
  request.chosen = NULL;
  g_autoptr(GtkWidget) parent = g_weak_ref_get(&request.parent);
  if (!chosen || !parent)
    return FALSE;
  g_autofree char *path = monkey_roll(monkey, 4) ? choose_path(monkey) : NULL;
  monkey_note("choose %s", path ? path : "nothing");
  g_autoptr(GFile) file = path ? g_file_new_for_path(path) : NULL;
  chosen(file, request.data);
  return TRUE;
}
