/* The choice of the next move, and the moves that need no file of their own. */
#include "app/widgets.h"
#include "io/examples.h"
#include "monkey/monkey.h"

guint monkey_roll(Monkey *monkey, guint count) {
  return (guint)g_rand_int_range(monkey->random, 0, (int)count);
}

gpointer monkey_pick(Monkey *monkey, const GPtrArray *items) {
  return items->len ? items->pdata[monkey_roll(monkey, items->len)] : NULL;
}

void monkey_open_example(Monkey *monkey, const char *id) {
  monkey_note("example %s", id);
  lh_session_open(lh_window_session(monkey->window),
                  lh_step_opened(lh_example_load(id, NULL), NULL, id));
}

static gboolean open_any_example(Monkey *monkey) {
  if (monkey_dialog(monkey))
    return FALSE;
  g_autoptr(GPtrArray) examples = lh_examples_list();
  monkey_open_example(monkey, ((const LhExample *)monkey_pick(monkey, examples))->id);
  return TRUE;
}

/* The first click on its close button would only dismiss a popover. */
gboolean monkey_close_dialog(Monkey *monkey) {
  GtkWindow *dialog = monkey_dialog(monkey);
  if (dialog) {
    monkey_note("close %s", G_OBJECT_TYPE_NAME(dialog));
    lh_close_popovers(GTK_WIDGET(dialog));
    gtk_window_close(dialog);
  }
  return dialog != NULL;
}

void monkey_clear_dialogs(Monkey *monkey) {
  do
    monkey_await_frame(monkey);
  while (monkey_answer_chooser(monkey) || monkey_close_dialog(monkey));
}

static gboolean resize(Monkey *monkey) {
  int width = 600 + (int)monkey_roll(monkey, 750), height = 400 + (int)monkey_roll(monkey, 350);
  monkey_note("resize %dx%d", width, height);
  gtk_window_set_default_size(GTK_WINDOW(monkey->window), width, height);
  return TRUE;
}

static gboolean linger(Monkey *monkey) {
  monkey_note("linger");
  monkey_pause(monkey_roll(monkey, 4) ? 20 : 300);
  return TRUE;
}

static gboolean try_move(Monkey *monkey) {
  guint roll = monkey_roll(monkey, 100);
  if (monkey_answer_chooser(monkey) || (roll % 8 == 0 && monkey_close_dialog(monkey)))
    return TRUE;
  if (roll < 3)
    return open_any_example(monkey);
  if (monkey->devices)
    return roll < 10 ? monkey_activate_any(monkey) : monkey_use_devices(monkey);
  if (roll < 10)
    return roll < 5 ? resize(monkey) : linger(monkey);
  return roll < 40 ? monkey_activate_any(monkey) : monkey_use_widget(monkey);
}

void monkey_move(Monkey *monkey, guint count) {
  for (guint done = 0; done < count; done++) {
    monkey_await_frame(monkey);
    while (!try_move(monkey))
      monkey_breathe();
  }
}
