/* What must hold whenever the monkey stops. */
#include "app/chart.h"
#include "app/lecture/modes.h"
#include "app/widgets.h"
#include "io/examples.h"
#include "monkey/monkey.h"

#include <malloc.h>
#include <math.h>

#define MORE_THAN_THE_HISTORY_HOLDS 600

static gboolean is_exploring(Monkey *monkey) {
  return g_str_equal(adw_view_stack_get_visible_child_name(lh_window_part(monkey->window, "pages")),
                     "explore");
}

/* Ends what would keep the picture moving, or hide it. Work in the background may end in a dialog
 * or on another page. */
static void calm_down(Monkey *monkey) {
  do {
    monkey_clear_dialogs(monkey);
    lh_close_popovers(GTK_WIDGET(monkey->window));
    lh_mode_request(monkey->window, "play", FALSE);
    lh_mode_request(monkey->window, "predict", FALSE);
    lh_mode_request(monkey->window, "present", FALSE);
    gtk_window_set_focus(GTK_WINDOW(monkey->window), NULL);
    monkey_activate(monkey, "page::explore");
    monkey_settle(monkey);
  } while (monkey_dialog(monkey) || !is_exploring(monkey));
}

static cairo_surface_t *whole_picture(Monkey *monkey) {
  lh_stage_set_until(lh_window_stage(monkey->window), INFINITY);
  lh_stage_point_at(lh_window_stage(monkey->window), NAN);
  monkey_settle(monkey);
  return monkey_picture(monkey);
}

/* A visit to an unrelated scenario leaves nothing computed or drawn to be used again. */
void monkey_check_picture(Monkey *monkey) {
  LhSession *session = lh_window_session(monkey->window);
  calm_down(monkey);
  g_autoptr(MonkeyPicture) shown = whole_picture(monkey);
  gboolean comparing = lh_mode_is_on(monkey->window, "compare");
  LhScenario *last = lh_session_draft(session);
  g_assert_true(lh_scenario_equal(lh_session_result(session)->scenario, last));

  LhScenario *other = lh_scenario_copy(last);
  lh_scenario_restart_with(other, last->model->discrete ? &lh_logistic : &lh_discrete);
  lh_session_commit(session, other);
  g_autoptr(MonkeyPicture) different = whole_picture(monkey);
  lh_session_commit(session, last);
  lh_mode_request(monkey->window, "compare", comparing);
  g_autoptr(MonkeyPicture) fresh = whole_picture(monkey);
  g_assert_false(monkey_same_picture(shown, different));
  if (monkey_same_picture(shown, fresh))
    return;
  cairo_surface_write_to_png(shown, "shown.png");
  cairo_surface_write_to_png(fresh, "fresh.png");
  g_error("The picture is stale: compare shown.png with fresh.png.");
}

/* A chart that is out of sight keeps its last picture, of whatever size the window then had. */
static void drop_pictures(Monkey *monkey) {
  g_autoptr(GPtrArray) widgets = monkey_widgets(monkey->window, FALSE);
  for (guint i = 0; i < widgets->len; i++)
    if (LH_IS_CHART(widgets->pdata[i]))
      lh_chart_invalidate(widgets->pdata[i]);
}

/* The history, the clipboard, the gallery and each page rightly keep something of what the monkey
 * last did. */
size_t monkey_memory_at_rest(Monkey *monkey) {
  static const char *const visits[] = {"page::tipping-points", "page::data", "page::explore",
                                       "examples"};
  LhSession *session = lh_window_session(monkey->window);
  lh_mode_request(monkey->window, "compare", FALSE);
  monkey_open_example(monkey, LH_DEFAULT_EXAMPLE);
  for (guint i = 0; i < MORE_THAN_THE_HISTORY_HOLDS; i++)
    lh_session_set(session, "seed", 2 + i, NULL);
  monkey_copy_table();
  gtk_window_set_default_size(GTK_WINDOW(monkey->window), 1024, 600);
  for (guint i = 0; i < G_N_ELEMENTS(visits); i++) {
    monkey_activate(monkey, visits[i]);
    monkey_settle(monkey);
  }
  monkey_clear_dialogs(monkey);
  drop_pictures(monkey);
  struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}
