#include "app/lecture/sketchpad.h"

#include "app/widgets.h"
#include "plot/sketch.h"

#define KEY_STEP 0.025 /* of a plot's width or height */

struct _LhSketchpad {
  GtkBox parent;
  GtkWidget *pens;
  GtkToggleButton *lynx_pen;
  GtkLabel *hare_name, *lynx_name;

  LhStage *stage;
  LhPlots *plots;
  gboolean guessing;
  LhSketch sketch;
  LhScenario *subject; /* as the sketch was begun, or NULL while that is blank */
  guint sheet;         /* of the line being drawn */

  /* The keyboard's pen: the chart that it is on, if any, and its place as shares of the area. */
  GtkWidget *keyed;
  LhPoint cursor;
  gboolean cursor_down;
};

G_DEFINE_FINAL_TYPE(LhSketchpad, lh_sketchpad, GTK_TYPE_BOX)

static const LhScenario *scenario_of(LhSketchpad *self) {
  return lh_session_scenario(lh_stage_session(self->stage));
}

static GtkWidget *chart_of(LhSketchpad *self, gboolean plane) {
  return plane ? GTK_WIDGET(lh_plots_phase_chart(self->plots))
               : GTK_WIDGET(lh_plots_time_chart(self->plots));
}

/* NULL if that plot is not drawn. */
static const LhFrame *frame_of(LhSketchpad *self, guint sheet) {
  const LhTimePlot *time = lh_time_chart_plot(lh_plots_time_chart(self->plots));
  const LhPhasePlot *phase = lh_phase_chart_plot(lh_plots_phase_chart(self->plots));
  if (sheet == LH_SHEET_PLANE)
    return phase ? &phase->frame : NULL;
  return time && sheet < scenario_of(self)->model->n_variables ? &time->frames[sheet] : NULL;
}

/* The sheet that a press draws on: the chosen pen's, or else that of the lane pressed. */
static gboolean find_sheet(LhSketchpad *self, GtkWidget *chart, LhPoint at, guint *sheet) {
  gboolean plane = LH_IS_PHASE_CHART(chart);
  guint pen = (guint)gtk_toggle_button_get_active(self->lynx_pen);
  for (guint i = 0; i < (plane ? 1 : LH_MAX_VARIABLES); i++) {
    *sheet = plane ? LH_SHEET_PLANE : (pen + i) % LH_MAX_VARIABLES;
    const LhFrame *frame = frame_of(self, *sheet);
    if (frame && lh_rect_contains(lh_rect_grow(frame->area, 8), at.x, at.y))
      return TRUE;
  }
  return FALSE;
}

static void hold_axes(LhSketchpad *self) {
  lh_stage_set_axes_rule(self->stage, lh_sketch_is_blank(&self->sketch) ? LH_AXES_FIT
                                      : self->guessing                  ? LH_AXES_STILL
                                                                        : LH_AXES_GROW);
}

static gboolean begin_line(LhSketchpad *self, GtkWidget *chart, LhPoint at) {
  if (!find_sheet(self, chart, at, &self->sheet))
    return FALSE;
  if (!self->subject)
    self->subject = lh_scenario_copy(scenario_of(self));
  lh_sketch_begin(&self->sketch, self->sheet, frame_of(self, self->sheet), at);
  hold_axes(self);
  gtk_widget_queue_draw(chart);
  return TRUE;
}

static void extend_line(LhSketchpad *self, LhPoint at) {
  const LhFrame *frame = frame_of(self, self->sheet);
  if (frame && self->guessing)
    lh_sketch_extend(&self->sketch, self->sheet, frame, at);
  gtk_widget_queue_draw(chart_of(self, self->sheet == LH_SHEET_PLANE));
}

/* Claiming the press keeps it from moving the start. Ctrl still pans. */
static void on_drag_begin(LhSketchpad *self, double x, double y, GtkEventController *drag) {
  GtkWidget *chart = gtk_event_controller_get_widget(drag);
  gboolean drawing = self->guessing &&
                     !(gtk_event_controller_get_current_event_state(drag) & GDK_CONTROL_MASK) &&
                     begin_line(self, chart, (LhPoint){x, y});
  gtk_gesture_set_state(GTK_GESTURE(drag),
                        drawing ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
  self->keyed = NULL;
  if (drawing)
    gtk_widget_grab_focus(chart);
}

static void on_drag_update(LhSketchpad *self, double dx, double dy, GtkGestureDrag *drag) {
  LhPoint from;
  if (gtk_gesture_drag_get_start_point(drag, &from.x, &from.y))
    extend_line(self, (LhPoint){from.x + dx, from.y + dy});
}

static gboolean locate_cursor(LhSketchpad *self, LhPoint *at) {
  const LhTimePlot *time = lh_time_chart_plot(lh_plots_time_chart(self->plots));
  const LhFrame *plane = frame_of(self, LH_SHEET_PLANE);
  gboolean on_plane = LH_IS_PHASE_CHART(self->keyed);
  if (on_plane ? !plane : !time)
    return FALSE;
  LhRect area = on_plane ? plane->area : time->area;
  *at = (LhPoint){area.x + self->cursor.x * area.width, area.y + self->cursor.y * area.height};
  return TRUE;
}

/* The arrows move a pen, which Enter lowers and lifts. */
static gboolean on_key(LhSketchpad *self, guint key, G_GNUC_UNUSED guint code, GdkModifierType keys,
                       GtkEventController *controller) {
  GtkWidget *chart = gtk_event_controller_get_widget(controller);
  int across = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
  int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
  gboolean enter = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;
  if (!self->guessing || (keys & GDK_CONTROL_MASK) || !(across || down || enter))
    return FALSE;
  if (self->keyed != chart) {
    self->keyed = chart;
    self->cursor = (LhPoint){LH_IS_PHASE_CHART(chart) ? 0.5 : 0, 0.5};
    self->cursor_down = FALSE;
  }
  LhPoint at, moved = {self->cursor.x + across * KEY_STEP, self->cursor.y + down * KEY_STEP};
  self->cursor = (LhPoint){CLAMP(moved.x, 0, 1), CLAMP(moved.y, 0, 1)};
  if (!locate_cursor(self, &at))
    return FALSE;
  if (enter)
    self->cursor_down = !self->cursor_down && begin_line(self, chart, at);
  else if (self->cursor_down)
    extend_line(self, at);
  for (int plane = 0; plane < 2; plane++)
    gtk_widget_queue_draw(chart_of(self, plane));
  return TRUE;
}

static void draw_sheets(LhSketchpad *self, LhCanvas *canvas, GtkWidget *chart) {
  for (guint sheet = 0; sheet <= LH_SHEET_PLANE; sheet++) {
    const LhFrame *frame = frame_of(self, sheet);
    if (frame && chart == chart_of(self, sheet == LH_SHEET_PLANE))
      lh_sketch_draw(&self->sketch, sheet, canvas, frame, !self->guessing);
  }
}

static void on_draw(LhSketchpad *self, LhCanvas *canvas, GtkWidget *chart) {
  if (!self->guessing)
    draw_sheets(self, canvas, chart);
}

static void on_overlay(LhSketchpad *self, LhCanvas *canvas, GtkWidget *chart) {
  LhPoint at;
  guint sheet;
  if (!self->guessing)
    return;
  draw_sheets(self, canvas, chart);
  if (self->keyed == chart && locate_cursor(self, &at) && find_sheet(self, chart, at, &sheet))
    lh_canvas_marker(canvas, at, self->cursor_down ? LH_MARKER_DISC : LH_MARKER_RING,
                     3 * canvas->style->line, lh_sketch_colour(canvas->style, sheet));
}

static void refresh(LhSketchpad *self) {
  self->keyed = NULL;
  hold_axes(self);
  for (int plane = 0; plane < 2; plane++)
    lh_chart_invalidate(LH_CHART(chart_of(self, plane)));
}

void lh_sketchpad_clear(LhSketchpad *self) {
  lh_sketch_clear(&self->sketch);
  g_clear_pointer(&self->subject, lh_scenario_free);
  refresh(self);
}

void lh_sketchpad_set_guessing(LhSketchpad *self, gboolean guessing) {
  self->guessing = guessing;
  gtk_widget_set_visible(GTK_WIDGET(self), guessing);
  gtk_widget_set_cursor_from_name(chart_of(self, FALSE), guessing ? "crosshair" : NULL);
  lh_stage_set_hidden(self->stage, guessing);
  gtk_widget_queue_allocate(GTK_WIDGET(self->plots)); /* The legends have changed. */
  refresh(self);
}

/* A sketch means nothing once the plots are of other variables. */
static void on_changed(LhSketchpad *self) {
  const LhScenario *scenario = scenario_of(self), *subject = self->subject;
  guint count = scenario->model->n_variables;
  if (subject && (subject->model->n_variables != count ||
                  memcmp(subject->view.pair, scenario->view.pair, sizeof subject->view.pair) != 0))
    lh_sketchpad_clear(self);
  gboolean two_pens = count == 2 || (count > 2 && scenario->view.scale != LH_SCALE_OWN);
  gtk_widget_set_visible(self->pens, two_pens);
  if (two_pens) {
    lh_set_text(self->hare_name, lh_scenario_variable_title(scenario, LH_HARE));
    lh_set_text(self->lynx_name, lh_scenario_variable_title(scenario, LH_LYNX));
  }
}

static GtkEventController *capture(GtkWidget *chart, gpointer controller) {
  gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_CAPTURE);
  return lh_add_controller(chart, controller);
}

GtkWidget *lh_sketchpad_new(LhStage *stage, LhPlots *plots) {
  LhSketchpad *self = g_object_new(LH_TYPE_SKETCHPAD, NULL);
  self->stage = g_object_ref(stage);
  self->plots = plots;
  for (int plane = 0; plane < 2; plane++) {
    GtkWidget *chart = chart_of(self, plane);
    GtkEventController *drag = capture(chart, gtk_gesture_drag_new());
    lh_connect(drag, "drag-begin", on_drag_begin, self);
    lh_connect(drag, "drag-update", on_drag_update, self);
    lh_connect(capture(chart, gtk_event_controller_key_new()), "key-pressed", on_key, self);
    lh_connect(chart, "draw", on_draw, self);
    lh_connect(chart, "overlay", on_overlay, self);
  }
  lh_connect(lh_stage_session(stage), "changed", on_changed, self);
  on_changed(self);
  return GTK_WIDGET(self);
}

static void lh_sketchpad_finalize(GObject *object) {
  LhSketchpad *self = LH_SKETCHPAD(object);
  lh_sketch_clear(&self->sketch);
  g_clear_pointer(&self->subject, lh_scenario_free);
  g_object_unref(self->stage);
  G_OBJECT_CLASS(lh_sketchpad_parent_class)->finalize(object);
}

static void lh_sketchpad_class_init(LhSketchpadClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = lh_sketchpad_finalize;
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/sketchpad.ui");
  gtk_widget_class_bind_template_child(widget_class, LhSketchpad, pens);
  gtk_widget_class_bind_template_child(widget_class, LhSketchpad, lynx_pen);
  gtk_widget_class_bind_template_child(widget_class, LhSketchpad, hare_name);
  gtk_widget_class_bind_template_child(widget_class, LhSketchpad, lynx_name);
}

static void lh_sketchpad_init(LhSketchpad *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}
