/* Real pointer and key events, by xdotool. The window fills the screen. */
#include "monkey/monkey.h"

static void append_move(Monkey *monkey, GString *script) {
  GtkWidget *window = GTK_WIDGET(monkey->window);
  /* Clear of the edges and the header bar, by which a drag would take the window away. */
  g_string_append_printf(script, " mousemove %u %u sleep 0.02",
                         20 + monkey_roll(monkey, gtk_widget_get_width(window) - 30),
                         60 + monkey_roll(monkey, gtk_widget_get_height(window) - 70));
}

static void append_key(Monkey *monkey, GString *script) {
  static const char *const keys[] = {"Tab",     "shift+Tab", "Left",   "Right",  "Up",     "Down",
                                     "Page_Up", "Home",      "End",    "space",  "Return", "Escape",
                                     "Delete",  "plus",      "minus",  "2",      "ctrl+z", "ctrl+y",
                                     "ctrl+c",  "ctrl+v",    "ctrl+p", "ctrl+0", "alt+1",  "alt+2",
                                     "alt+3",   "ctrl+m",    "F9",     "F11"};
  g_string_append_printf(script, " key %s", monkey_pick_from(monkey, keys));
}

static void append_drag(Monkey *monkey, GString *script) {
  guint button = monkey_roll(monkey, 6) ? 1 : 2;
  gboolean shifted = monkey_roll(monkey, 5) == 0;
  g_string_append_printf(script, "%s mousedown %u", shifted ? " keydown shift" : "", button);
  for (guint steps = 1 + monkey_roll(monkey, 4); steps-- > 0;) {
    append_move(monkey, script);
    if (monkey_roll(monkey, 6) == 0)
      append_key(monkey, script);
  }
  g_string_append_printf(script, " mouseup %u%s", button, shifted ? " keyup shift" : "");
}

static void on_finished(G_GNUC_UNUSED GPid child, int status, gpointer done) {
  g_assert_cmpint(status, ==, 0);
  *(gboolean *)done = TRUE;
}

gboolean monkey_use_devices(Monkey *monkey) {
  static const char *const clicks[] = {"1", "1", "--repeat 2 --delay 20 1", "3", "4", "5"};
  g_autoptr(GString) script = g_string_new("xdotool");
  append_move(monkey, script);
  guint roll = monkey_roll(monkey, 3);
  if (roll == 0)
    append_drag(monkey, script);
  else if (roll == 1)
    g_string_append_printf(script, " click --delay 0 %s", monkey_pick_from(monkey, clicks));
  else
    append_key(monkey, script);
  monkey_note("%s", script->str);

  g_auto(GStrv) words = g_strsplit(script->str, " ", -1);
  GPid child = 0;
  g_assert_true(g_spawn_async(NULL, words, NULL,
                              G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD |
                                  G_SPAWN_LEAVE_DESCRIPTORS_OPEN,
                              NULL, NULL, &child, NULL));
  gboolean done = FALSE;
  g_child_watch_add(child, on_finished, &done);
  while (!done)
    g_main_context_iteration(NULL, TRUE);
  return TRUE;
}
