/* The pointer and the arrow keys move a sweep's cursor, which sets the swept parameters. */
#include "app/tipping/sweep-chart.h"
#include "app/widgets.h"

/* Shares of an axis. */
#define KEY_STEP 0.01
#define PAGE_STEP 0.1

#define REACH 10 /* pixels beyond the axes within which a press still counts */

typedef struct {
  LhSweepChart *chart;
  LhSession *session;
  guint n_axes;
  gboolean dragging;
  LhFrame frame; /* as the drag began */
  LhPoint origin;
} Input;

/* A range that was widened to hold the old value is kept, or the axis would move under the cursor.
 */
static void move_to(LhScenario *draft, const LhFrame *frame, guint axis, double position) {
  LhVaried both[2];
  if (lh_sweep_resolve(draft, both) <= axis)
    return;
  const LhVaried *varied = &both[axis];
  const LhParameter *parameter = varied->parameter;
  if (varied->range.low != parameter->low || varied->range.high != parameter->high) {
    g_strlcpy(draft->sweep.axes[axis].name, parameter->name, LH_NAME_SIZE);
    draft->sweep.axes[axis].range = varied->range;
  }
  lh_scenario_set(draft, parameter->name,
                  lh_varied_value_at(axis ? &frame->y : &frame->x, varied, position), NULL);
}

static void on_drag_update(Input *input, double dx, double dy) {
  if (!input->dragging)
    return;
  LhScenario *draft = lh_session_draft(input->session);
  move_to(draft, &input->frame, 0, input->origin.x + dx);
  if (input->n_axes == 2)
    move_to(draft, &input->frame, 1, input->origin.y + dy);
  lh_session_commit(input->session, draft);
}

static gboolean is_over_axes(const Input *input, LhPoint at) {
  const LhFrame *frame = lh_sweep_chart_frame(input->chart);
  return frame && lh_rect_contains(lh_rect_grow(frame->area, REACH), at.x, at.y);
}

static void on_drag_begin(Input *input, double x, double y) {
  input->origin = (LhPoint){x, y};
  input->dragging = is_over_axes(input, input->origin);
  if (!input->dragging)
    return;
  input->frame = *lh_sweep_chart_frame(input->chart);
  gtk_widget_grab_focus(GTK_WIDGET(input->chart));
  lh_session_begin_gesture(input->session);
  on_drag_update(input, 0, 0);
}

static void on_drag_end(Input *input) {
  if (input->dragging)
    lh_session_end_gesture(input->session);
  input->dragging = FALSE;
}

static void show_pointer(Input *input) {
  LhPoint at;
  gboolean over = lh_chart_pointer(LH_CHART(input->chart), &at) && is_over_axes(input, at);
  const char *name = input->n_axes == 2 ? "crosshair" : "ew-resize";
  gtk_widget_set_cursor_from_name(GTK_WIDGET(input->chart), over || input->dragging ? name : NULL);
}

static gboolean on_key(Input *input, guint key, G_GNUC_UNUSED guint code, GdkModifierType keys) {
  const LhFrame *frame = lh_sweep_chart_frame(input->chart);
  if (key == GDK_KEY_Escape)
    lh_sweep_chart_stop(input->chart);
  guint index = key == GDK_KEY_Up || key == GDK_KEY_Down;
  double by = keys & (GDK_CONTROL_MASK | GDK_SHIFT_MASK) ? PAGE_STEP : KEY_STEP;
  if (key == GDK_KEY_Home || key == GDK_KEY_End)
    by = 1;
  if (key == GDK_KEY_Left || key == GDK_KEY_Down || key == GDK_KEY_Home)
    by = -by;
  else if (key != GDK_KEY_Right && key != GDK_KEY_Up && key != GDK_KEY_End)
    return FALSE;
  if (!frame || index >= input->n_axes)
    return FALSE;

  LhScenario *draft = lh_session_draft(input->session);
  const LhAxis *axis = index ? &frame->y : &frame->x;
  LhVaried varied[2];
  lh_sweep_resolve(draft, varied);
  double value = lh_scenario_get(draft, varied[index].parameter->name);
  double travel = lh_varied_travel(&varied[index], value) + by;
  move_to(draft, frame, index, axis->from + travel * (axis->to - axis->from));
  lh_session_nudge(input->session, draft, input);
  return TRUE;
}

void lh_sweep_input_attach(LhSweepChart *chart, LhSession *session, guint n_axes) {
  GtkWidget *widget = GTK_WIDGET(chart);
  Input *input = g_new(Input, 1);
  *input = (Input){.chart = chart, .session = session, .n_axes = n_axes};
  g_object_set_data_full(G_OBJECT(chart), "input", input, g_free);
  g_signal_connect_swapped(chart, "pointer-moved", G_CALLBACK(show_pointer), input);
  g_object_connect(lh_add_controller(widget, gtk_gesture_drag_new()), "swapped-signal::drag-begin",
                   on_drag_begin, input, "swapped-signal::drag-update", on_drag_update, input,
                   "swapped-signal::drag-end", on_drag_end, input, NULL);
  g_signal_connect_swapped(lh_add_controller(widget, gtk_event_controller_key_new()), "key-pressed",
                           G_CALLBACK(on_key), input);
}
