/* monkey SEED ROUNDS MOVES widgets|devices|closing
 *
 * Each round makes MOVES random moves, checks the picture, and prints the memory in use. The last
 * is followed by closing the window in mid-fit. With `closing`, each round has a window of its own
 * instead, which is closed straight after one of the first MOVES moves. */
#include "app/application.h"
#include "app/documents/autosave.h"
#include "io/examples.h"
#include "io/language.h"
#include "monkey/monkey.h"

#define AFTERLIFE 1100 /* milliseconds in which a timer that outlived the window may fire */

/* With the scenario that the last one left, as at any start of the program. */
static void open_window(Monkey *monkey) {
  LhAutosave *autosave = lh_autosave_new();
  LhStep first;
  if (!lh_autosave_resume(autosave, &first))
    first = lh_step_opened(lh_example_load(LH_DEFAULT_EXAMPLE, NULL), NULL, LH_DEFAULT_EXAMPLE);
  monkey->window = lh_window_new(GTK_APPLICATION(g_application_get_default()), first);
  g_object_add_weak_pointer(G_OBJECT(monkey->window), (gpointer *)&monkey->window);
  lh_autosave_attach(autosave, monkey->window);
  monkey_watch(monkey);
  if (monkey->devices)
    gtk_window_maximize(GTK_WINDOW(monkey->window));
  gtk_window_present(GTK_WINDOW(monkey->window));
}

/* A modal dialog must be dealt with first. Any other, and any popover, is left open. */
static void try_closing(Monkey *monkey) {
  if (monkey_answer_chooser(monkey))
    return;
  GtkWindow *dialog = monkey_dialog(monkey);
  if (!dialog || !gtk_window_get_modal(dialog)) {
    gtk_window_close(GTK_WINDOW(monkey->window));
    return;
  }
  if (ADW_IS_MESSAGE_DIALOG(dialog) &&
      adw_message_dialog_has_response(ADW_MESSAGE_DIALOG(dialog), "discard"))
    adw_message_dialog_set_close_response(ADW_MESSAGE_DIALOG(dialog),
                                          monkey_roll(monkey, 2) ? "discard" : "save");
  monkey_close_dialog(monkey);
}

/* Returns once it has been freed. */
static void close_window(Monkey *monkey) {
  monkey_note("close the window");
  for (; monkey->window; monkey_pause(5))
    if (gtk_widget_get_visible(GTK_WIDGET(monkey->window)))
      try_closing(monkey);
}

/* News of a change starts timers. An animation can keep widgets alive after their window, as we do.
 */
static void close_in_mid_fit(Monkey *monkey) {
  monkey_open_example(monkey, "hudson-bay");
  monkey_activate(monkey, "page::data");
  monkey_settle(monkey);
  G_GNUC_UNUSED g_autoptr(GtkWidget) survivor =
      g_object_ref(lh_window_part(monkey->window, "flap"));
  monkey_activate(monkey, "fit");
  g_assert_true(g_action_group_get_action_enabled(G_ACTION_GROUP(monkey->window), "cancel-fit"));
  monkey_pause(monkey_roll(monkey, 30));
  g_signal_emit_by_name(lh_window_session(monkey->window), "changed");
  close_window(monkey);
  monkey_pause(AFTERLIFE);
}

static void use_one_window(Monkey *monkey, guint rounds, guint moves) {
  open_window(monkey);
  monkey_settle(monkey);
  if (!monkey->devices)
    monkey_activate_all(monkey);
  for (guint round = 0; round < rounds; round++) {
    monkey_move(monkey, moves);
    monkey_check_picture(monkey);
    monkey_note("memory %zu", monkey_memory_at_rest(monkey));
  }
  close_in_mid_fit(monkey);
}

static void use_many_windows(Monkey *monkey, guint rounds, guint moves) {
  for (guint round = 0; round < rounds; round++) {
    open_window(monkey);
    monkey_move(monkey, monkey_roll(monkey, moves + 1));
    close_window(monkey);
  }
}

int main(int argc, char **argv) {
  g_return_val_if_fail(argc == 5, 2);
  guint seed = g_ascii_strtoull(argv[1], NULL, 10), rounds = g_ascii_strtoull(argv[2], NULL, 10);
  guint moves = g_ascii_strtoull(argv[3], NULL, 10);

  lh_language_init();
  g_autoptr(GtkApplication) application = lh_application_new();
  g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
  /* No button closes or hides the window before its time. */
  g_object_set(gtk_settings_get_default(), "gtk-decoration-layout", ":", NULL);
  monkey_copy_table();
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  Monkey monkey = {.random = random, .devices = g_str_equal(argv[4], "devices")};
  (g_str_equal(argv[4], "closing") ? use_many_windows : use_one_window)(&monkey, rounds, moves);

  while (monkey_threads_are_working())
    monkey_pause(20);
  monkey_pause(AFTERLIFE);
  g_assert_cmpuint(g_list_model_get_n_items(gtk_window_get_toplevels()), ==, 0);
  monkey_note("done");
  return 0;
}
