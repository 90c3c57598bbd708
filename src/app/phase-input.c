#include "app/phase-input.h"

#include "app/widgets.h"

#define WHEEL_ZOOM 1.2
#define KEY_STEP 0.02 /* of the plane's width or height */

typedef enum { MOVING_START, MOVING_ORBIT, PANNING } Drag;

typedef struct {
  LhPhaseChart *chart;
  LhStage *stage;
  LhSession *session;
  Drag drag;
  LhFrame frame; /* as the gesture began */
  LhPoint origin;
  gboolean pinching;
} Input;

void lh_phase_start_at(const LhFrame *frame, const LhScenario *scenario, LhPoint at,
                       double start[2]) {
  for (guint i = 0; i < 2; i++) {
    const LhAxis *axis = i ? &frame->y : &frame->x;
    double value = lh_axis_value(
        axis, CLAMP(i ? at.y : at.x, fmin(axis->from, axis->to), fmax(axis->from, axis->to)));
    double pixel = (axis->range.high - axis->range.low) / fabs(axis->to - axis->from);
    double grain = pow(10, floor(log10(pixel)));
    const LhVariable *variable = &scenario->model->variables[scenario->view.pair[i]];
    double least = variable->population ? 0 : -LH_LARGEST_VALUE;
    start[i] = CLAMP(lh_number_round(round(value / grain) * grain, 14), least, LH_LARGEST_VALUE);
  }
}

/* The frame as the scenario has it, which may be a moment ahead of the picture. */
static gboolean current_frame(const Input *input, LhFrame *frame) {
  const LhPhasePlot *plot = lh_phase_chart_plot(input->chart);
  const LhViewChoices *view = &lh_session_scenario(input->session)->view;
  if (!plot)
    return FALSE;
  *frame = view->zoomed ? lh_frame(plot->frame.area, view->zoom[0], view->zoom[1]) : plot->frame;
  return TRUE;
}

static LhScenario *with_start(const Input *input, const LhFrame *frame, LhPoint at) {
  LhScenario *draft = lh_session_draft(input->session);
  double start[2];
  lh_phase_start_at(frame, draft, at, start);
  for (guint i = 0; i < 2; i++)
    draft->initial[draft->view.pair[i]] = start[i];
  return draft;
}

/* Magnifies the view by `factor` about `from`, and brings that place to `to`. */
static LhScenario *with_view(const Input *input, const LhFrame *frame, LhPoint from, LhPoint to,
                             double factor) {
  LhScenario *draft = lh_session_draft(input->session);
  LhPoint low = lh_frame_value(frame, from.x + (frame->x.from - to.x) / factor,
                               from.y + (frame->y.from - to.y) / factor);
  LhPoint high = lh_frame_value(frame, from.x + (frame->x.to - to.x) / factor,
                                from.y + (frame->y.to - to.y) / factor);
  LhRange zoom[2] = {{low.x, high.x}, {low.y, high.y}};
  for (guint i = 0; i < 2; i++) {
    double size = fmax(fabs(zoom[i].low), fabs(zoom[i].high));
    if (!(zoom[i].high - zoom[i].low > 1e-9 * size && size > 1e-290 && size < 1e290))
      return draft;
  }
  draft->view.zoomed = TRUE;
  draft->view.zoom[0] = zoom[0];
  draft->view.zoom[1] = zoom[1];
  return draft;
}

static LhScenario *with_new_orbit(const Input *input, const double start[2]) {
  LhScenario *draft = lh_session_draft(input->session);
  if (draft->n_orbits == LH_MAX_ORBITS)
    memmove(draft->orbits, draft->orbits + 1, --draft->n_orbits * sizeof draft->orbits[0]);
  memcpy(draft->orbits[draft->n_orbits++], start, sizeof draft->orbits[0]);
  return draft;
}

static void on_drag_update(Input *input, double dx, double dy) {
  LhPoint at = {input->origin.x + dx, input->origin.y + dy};
  if (input->pinching)
    return;
  if (input->drag == MOVING_START) {
    lh_session_commit(input->session, with_start(input, &input->frame, at));
  } else if (input->drag == PANNING) {
    lh_session_commit(input->session, with_view(input, &input->frame, input->origin, at, 1));
  } else {
    LhScenario *draft = lh_session_draft(input->session);
    if (draft->n_orbits)
      lh_phase_start_at(&input->frame, draft, at, draft->orbits[draft->n_orbits - 1]);
    lh_session_commit(input->session, draft);
  }
}

static void on_drag_begin(Input *input, double x, double y, GtkGestureSingle *gesture) {
  guint button = gtk_gesture_single_get_current_button(gesture);
  GdkModifierType keys =
      gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture));
  if (button > GDK_BUTTON_MIDDLE || !current_frame(input, &input->frame) ||
      !lh_rect_contains(input->frame.area, x, y)) {
    gtk_gesture_set_state(GTK_GESTURE(gesture), GTK_EVENT_SEQUENCE_DENIED);
    return;
  }
  gtk_widget_grab_focus(GTK_WIDGET(input->chart));
  lh_session_begin_gesture(input->session);
  lh_stage_point_at(input->stage, NAN);
  input->origin = (LhPoint){x, y};
  if (button == GDK_BUTTON_MIDDLE || (keys & GDK_CONTROL_MASK)) {
    input->drag = PANNING;
    gtk_widget_set_cursor_from_name(GTK_WIDGET(input->chart), "grabbing");
    return;
  }
  lh_stage_freeze_plane(input->stage);
  input->drag = keys & GDK_SHIFT_MASK ? MOVING_ORBIT : MOVING_START;
  if (input->drag == MOVING_ORBIT)
    lh_session_commit(input->session, with_new_orbit(input, (double[]){0, 0}));
  on_drag_update(input, 0, 0);
}

static void on_drag_end(Input *input) {
  gtk_widget_set_cursor_from_name(GTK_WIDGET(input->chart), "crosshair");
  if (!input->pinching)
    lh_session_end_gesture(input->session);
}

/* The first finger of a pinch has already moved the start, so that is undone. */
static void on_pinch_begin(Input *input, G_GNUC_UNUSED GdkEventSequence *sequence,
                           GtkGesture *gesture) {
  if (!current_frame(input, &input->frame))
    return;
  input->pinching = TRUE;
  lh_session_revert_gesture(input->session);
  gtk_gesture_get_bounding_box_center(gesture, &input->origin.x, &input->origin.y);
  gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  lh_session_begin_gesture(input->session);
}

static void on_pinch(Input *input, double factor, GtkGesture *gesture) {
  LhPoint at;
  if (input->pinching && factor > 0 && gtk_gesture_get_bounding_box_center(gesture, &at.x, &at.y))
    lh_session_commit(input->session, with_view(input, &input->frame, input->origin, at, factor));
}

static void on_pinch_end(Input *input) {
  input->pinching = FALSE;
  lh_session_end_gesture(input->session);
}

static gboolean on_wheel(Input *input, G_GNUC_UNUSED double dx, double dy,
                         GtkEventControllerScroll *wheel) {
  LhFrame frame;
  LhPoint at;
  if (!current_frame(input, &frame) || !lh_chart_pointer(LH_CHART(input->chart), &at) ||
      !lh_rect_contains(frame.area, at.x, at.y))
    return FALSE;
  if (gtk_event_controller_scroll_get_unit(wheel) == GDK_SCROLL_UNIT_SURFACE)
    dy /= 25;
  lh_session_nudge(input->session, with_view(input, &frame, at, at, pow(WHEEL_ZOOM, -dy)), wheel);
  return TRUE;
}

/* Moves only the population that the key is for, so that the other keeps its exact value. */
static LhScenario *with_arrow(const Input *input, const LhFrame *frame, guint key, gboolean pan) {
  guint axis = key == GDK_KEY_Up || key == GDK_KEY_Down;
  double step = key == GDK_KEY_Right || key == GDK_KEY_Down ? KEY_STEP : -KEY_STEP;
  LhPoint by = {axis ? 0 : step * frame->area.width, axis ? step * frame->area.height : 0};
  if (pan)
    return with_view(input, frame, (LhPoint){3 * by.x, 3 * by.y}, (LhPoint){0, 0}, 1);

  LhScenario *draft = lh_session_draft(input->session);
  const guint *pair = draft->view.pair;
  LhPoint at = lh_frame_position(frame, draft->initial[pair[0]], draft->initial[pair[1]]);
  double start[2];
  lh_phase_start_at(frame, draft, (LhPoint){at.x + by.x, at.y + by.y}, start);
  draft->initial[pair[axis]] = start[axis];
  return draft;
}

static gboolean on_key(Input *input, guint key, G_GNUC_UNUSED guint code, GdkModifierType keys) {
  LhFrame frame;
  if (!current_frame(input, &frame))
    return FALSE;
  const LhScenario *scenario = lh_session_scenario(input->session);
  LhPoint middle = {(frame.x.from + frame.x.to) / 2, (frame.y.from + frame.y.to) / 2};
  LhScenario *draft;
  if (key == GDK_KEY_Left || key == GDK_KEY_Right || key == GDK_KEY_Up || key == GDK_KEY_Down)
    draft = with_arrow(input, &frame, key, (keys & GDK_CONTROL_MASK) != 0);
  else if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add)
    draft = with_view(input, &frame, middle, middle, WHEEL_ZOOM);
  else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
    draft = with_view(input, &frame, middle, middle, 1 / WHEEL_ZOOM);
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    draft = with_new_orbit(input, (double[]){scenario->initial[scenario->view.pair[0]],
                                             scenario->initial[scenario->view.pair[1]]});
  else
    return FALSE;
  lh_session_nudge(input->session, draft, input);
  return TRUE;
}

void lh_phase_input_attach(LhPhaseChart *chart, LhStage *stage) {
  GtkWidget *widget = GTK_WIDGET(chart);
  Input *input = g_new(Input, 1);
  *input = (Input){.chart = chart, .stage = stage, .session = lh_stage_session(stage)};
  g_object_set_data_full(G_OBJECT(chart), "input", input, g_free);
  gtk_widget_set_cursor_from_name(widget, "crosshair");

  GtkGestureSingle *drag = lh_add_controller(widget, gtk_gesture_drag_new());
  gtk_gesture_single_set_button(drag, 0);
  g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), input);
  g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), input);
  g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), input);

  GtkGesture *pinch = lh_add_controller(widget, gtk_gesture_zoom_new());
  g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), input);
  g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(on_pinch), input);
  g_signal_connect_swapped(pinch, "end", G_CALLBACK(on_pinch_end), input);

  GtkEventController *wheel = gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
  g_signal_connect_swapped(lh_add_controller(widget, wheel), "scroll", G_CALLBACK(on_wheel), input);
  g_signal_connect_swapped(lh_add_controller(widget, gtk_event_controller_key_new()), "key-pressed",
                           G_CALLBACK(on_key), input);
}
