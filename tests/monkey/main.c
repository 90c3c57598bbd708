/* monkey SEED PHASES MOVES [devices]
 *
 * Each phase makes MOVES random moves, checks the picture, and prints the memory in use. The last
 * is followed by closing the window in mid-fit. */
#include "app/application.h"
#include "app/widgets.h"
#include "io/examples.h"
#include "io/language.h"
#include "monkey/monkey.h"

#include <malloc.h>
#include <math.h>

#define MORE_THAN_THE_HISTORY_HOLDS 600

guint monkey_roll(Monkey *monkey, guint count) {
  return (guint)g_rand_int_range(monkey->random, 0, (int)count);
}

gpointer monkey_pick(Monkey *monkey, const GPtrArray *items) {
  return items->len ? items->pdata[monkey_roll(monkey, items->len)] : NULL;
}

void monkey_note(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *line = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  g_print("%s\n", line);
}

static LhStep example_step(const char *id) {
  return lh_step_opened(lh_example_load(id, NULL), NULL, id);
}

static gboolean open_example(Monkey *monkey) {
  g_autoptr(GPtrArray) examples = lh_examples_list();
  const LhExample *example = monkey_pick(monkey, examples);
  if (monkey_dialog(monkey))
    return FALSE;
  monkey_note("example %s", example->id);
  lh_session_open(lh_window_session(monkey->window), example_step(example->id));
  return TRUE;
}

/* The first click on its close button would only dismiss a popover. */
static gboolean close_dialog(Monkey *monkey) {
  GtkWindow *dialog = monkey_dialog(monkey);
  if (dialog) {
    monkey_note("close %s", G_OBJECT_TYPE_NAME(dialog));
    lh_close_popovers(GTK_WIDGET(dialog));
    gtk_window_close(dialog);
  }
  return dialog != NULL;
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

/* GTK's warnings seldom name the widget, and many are about the one with the focus. */
static void note_focus(GtkWindow *window) {
  if (gtk_window_get_focus(window))
    monkey_note_widget("  focus", gtk_window_get_focus(window));
}

/* Others give its address. */
static GLogWriterOutput name_culprit(GLogLevelFlags level, const GLogField *fields, gsize count,
                                     gpointer window) {
  for (gsize i = 0; i < count; i++) {
    const char *address =
        g_str_equal(fields[i].key, "MESSAGE") ? strstr(fields[i].value, " 0x") : NULL;
    if (!address || !*(GtkWidget **)window || level > G_LOG_LEVEL_MESSAGE)
      continue;
    g_autoptr(GPtrArray) widgets = monkey_widgets(*(GtkWidget **)window, FALSE);
    GtkWidget *widget = GSIZE_TO_POINTER(g_ascii_strtoull(address, NULL, 16));
    for (; g_ptr_array_find(widgets, widget, NULL); widget = gtk_widget_get_parent(widget))
      monkey_note("  warned of %s", G_OBJECT_TYPE_NAME(widget));
  }
  return g_log_writer_default(level, fields, count, NULL);
}

static gboolean try_move(Monkey *monkey, gboolean devices) {
  guint roll = monkey_roll(monkey, 100);
  if (monkey_answer_chooser(monkey) || (roll % 8 == 0 && close_dialog(monkey)))
    return TRUE;
  if (roll < 3)
    return open_example(monkey);
  if (devices)
    return roll < 10 ? monkey_activate_action(monkey) : monkey_use_devices(monkey);
  if (roll < 10)
    return roll < 5 ? resize(monkey) : linger(monkey);
  return roll < 40 ? monkey_activate_action(monkey) : monkey_use_widget(monkey);
}

static void activate(Monkey *monkey, const char *action, const char *target) {
  g_action_group_activate_action(G_ACTION_GROUP(monkey->window), action,
                                 target ? g_variant_new_string(target) : NULL);
}

/* Ends what would keep the picture moving, or hide it. */
static void calm_down(Monkey *monkey) {
  static const char *const modes[] = {"play", "predict", "present"};
  while (monkey_answer_chooser(monkey) || close_dialog(monkey))
    monkey_breathe();
  lh_close_popovers(GTK_WIDGET(monkey->window));
  for (guint i = 0; i < G_N_ELEMENTS(modes); i++) {
    g_autoptr(GVariant) on =
        g_action_group_get_action_state(G_ACTION_GROUP(monkey->window), modes[i]);
    if (on && g_variant_get_boolean(on))
      activate(monkey, modes[i], NULL);
  }
  gtk_window_set_focus(GTK_WINDOW(monkey->window), NULL);
  activate(monkey, "page", "explore");
  monkey_settle(monkey);
}

static GBytes *whole_picture(Monkey *monkey) {
  lh_stage_set_until(lh_window_stage(monkey->window), INFINITY);
  lh_stage_point_at(lh_window_stage(monkey->window), NAN);
  monkey_settle(monkey);
  return monkey_picture(monkey);
}

/* A visit to an unrelated scenario leaves nothing computed or drawn to be used again. */
static void check_picture(Monkey *monkey) {
  LhSession *session = lh_window_session(monkey->window);
  g_autoptr(GBytes) shown = whole_picture(monkey);
  LhScenario *last = lh_session_draft(session);
  g_assert_true(lh_scenario_equal(lh_session_result(session)->scenario, last));

  LhScenario *other = lh_scenario_copy(last);
  lh_scenario_restart_with(other, last->model->discrete ? &lh_logistic : &lh_discrete);
  lh_session_commit(session, other);
  g_autoptr(GBytes) different = whole_picture(monkey);
  lh_session_commit(session, last);
  g_autoptr(GBytes) fresh = whole_picture(monkey);
  g_assert_false(g_bytes_equal(shown, different));
  g_assert_true(g_bytes_equal(shown, fresh));
}

/* Bytes allocated, once the history holds nothing of the phase. */
static size_t memory_at_rest(Monkey *monkey) {
  LhSession *session = lh_window_session(monkey->window);
  lh_session_open(session, example_step(LH_DEFAULT_EXAMPLE));
  for (guint i = 0; i < MORE_THAN_THE_HISTORY_HOLDS; i++)
    lh_session_set(session, "seed", 2 + i, NULL);
  gtk_window_set_default_size(GTK_WINDOW(monkey->window), 1024, 600);
  monkey_settle(monkey);
  struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}

static void close_in_mid_fit(Monkey *monkey) {
  lh_session_open(lh_window_session(monkey->window), example_step("hudson-bay"));
  activate(monkey, "page", "data");
  monkey_settle(monkey);
  activate(monkey, "fit", NULL);
  g_assert_true(g_action_group_get_action_enabled(G_ACTION_GROUP(monkey->window), "cancel-fit"));
  monkey_pause(monkey_roll(monkey, 30));

  monkey_note("close the window");
  g_object_add_weak_pointer(G_OBJECT(monkey->window), (gpointer *)&monkey->window);
  gtk_window_close(GTK_WINDOW(monkey->window));
  while (monkey->window || monkey_threads_are_working())
    monkey_pause(20);
  monkey_pause(500); /* for any timer that outlived it */
}

int main(int argc, char **argv) {
  g_return_val_if_fail(argc >= 4, 2);
  guint seed = g_ascii_strtoull(argv[1], NULL, 10), phases = g_ascii_strtoull(argv[2], NULL, 10);
  guint moves = g_ascii_strtoull(argv[3], NULL, 10);
  gboolean devices = argc > 4;

  lh_language_init();
  g_autoptr(AdwApplication) application = lh_application_new();
  g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
  /* No button closes or hides the window before its time. */
  g_object_set(gtk_settings_get_default(), "gtk-decoration-layout", ":", NULL);
  g_autoptr(GRand) random = g_rand_new_with_seed(seed);
  Monkey monkey = {lh_window_new(GTK_APPLICATION(application), example_step(LH_DEFAULT_EXAMPLE)),
                   random};
  g_log_set_writer_func(name_culprit, &monkey.window, NULL);
  g_signal_connect(monkey.window, "notify::focus-widget", G_CALLBACK(note_focus), NULL);
  if (devices)
    gtk_window_maximize(GTK_WINDOW(monkey.window));
  gtk_window_present(GTK_WINDOW(monkey.window));
  monkey_settle(&monkey);

  for (guint phase = 0; phase < phases; phase++) {
    for (guint done = 0; done < moves; monkey_breathe()) {
      if (try_move(&monkey, devices)) {
        done++;
        monkey_await_frame(&monkey);
      }
    }
    calm_down(&monkey);
    check_picture(&monkey);
    monkey_note("memory %zu", memory_at_rest(&monkey));
  }
  close_in_mid_fit(&monkey);
  return 0;
}
