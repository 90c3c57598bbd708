#include "app/slider.h"

#include "app/number-entry.h"
#include "app/range.h"
#include "app/widgets.h"
#include "model/number.h"

#include <glib/gi18n.h>
#include <math.h>

/* Shares of the slider's travel. */
#define KEY_STEP 0.01
#define PAGE_STEP 0.1
#define FINEST 0.003
#define CRAMPED 0.12

/* A GtkScale can only travel in equal steps, and tells assistive technology its position. So there
 * are two: `track` is seen and dragged, from 0 to 1, and `gauge` lies unseen over it, holding the
 * real value, the label and the keyboard focus. */
struct _LhSlider {
  GtkWidget parent;
  GtkLabel *symbol, *title, *unit;
  GtkWidget *caption, *reset;
  LhNumberEntry *entry;
  GtkRange *track, *gauge;
  AdwBin *band;

  LhSession *session;
  char *name;
  const LhModel *model; /* keeps `parameter` alive */
  const LhParameter *parameter;
  LhRange range;
  gboolean dragging, updating;
};

G_DEFINE_FINAL_TYPE(LhSlider, lh_slider, GTK_TYPE_WIDGET)

static guint range_changed_signal;

static double current_value(LhSlider *self) {
  return lh_scenario_get(lh_session_scenario(self->session), self->name);
}

static double current_travel(LhSlider *self) {
  return lh_parameter_to_travel(self->parameter, self->range, current_value(self));
}

static void set_range(LhSlider *self, LhRange range) {
  if (range.low == self->range.low && range.high == self->range.high)
    return;
  self->range = range;
  g_signal_emit(self, range_changed_signal, 0);
}

/* Hares' and lynx's symbols take their colours, as in the equations. */
static void colour_symbol(LhSlider *self) {
  const char *classes[] = {"symbol", NULL, NULL};
  for (guint i = 0; i < MIN(self->model->n_variables, 2); i++)
    if (self->parameter == &self->model->variables[i].start)
      classes[1] = i == LH_HARE ? "hare" : "lynx";
  gtk_widget_set_css_classes(GTK_WIDGET(self->symbol), classes);
}

static void describe(LhSlider *self, const LhScenario *scenario) {
  const LhParameter *parameter = lh_scenario_describe(scenario, self->name);
  gboolean same = parameter == self->parameter;
  g_clear_pointer(&self->model, lh_model_unref);
  self->model = lh_model_ref(scenario->model);
  self->parameter = parameter;
  gtk_widget_set_visible(GTK_WIDGET(self), parameter != NULL);
  if (!parameter)
    return;

  const char *help = parameter->help ? lh_translate(parameter->help) : NULL;
  g_autofree char *reset = g_strdup_printf(_("Reset %s"), parameter->symbol);
  lh_set_text(self->symbol, parameter->symbol);
  colour_symbol(self);
  lh_set_tooltip(self->caption, help ? help : lh_translate(parameter->title));
  lh_set_tooltip(self->reset, reset);
  lh_set_label(self->reset, reset);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->gauge), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 help ? help : "", -1);
  lh_number_entry_set_parameter(self->entry, parameter);
  if (!same)
    set_range(self, lh_parameter_range(parameter, current_value(self)));
}

/* The title and unit can follow the observations as well as the model. */
static void show_words(LhSlider *self, const LhScenario *scenario) {
  const char *title = lh_translate(self->parameter->title);
  const char *unit = lh_scenario_parameter_unit(scenario, self->parameter);
  for (guint i = 0; i < scenario->model->n_variables && scenario->observations; i++)
    if (self->parameter == &scenario->model->variables[i].start)
      title = lh_scenario_variable_title(scenario, i);
  lh_set_text(self->title, title);
  lh_set_text(self->unit, unit);
  g_autofree char *label =
      g_strdup_printf("%s %s%s%s", self->parameter->symbol, title, *unit ? ", " : "", unit);
  lh_set_label(self->gauge, label);
}

static void show_value(LhSlider *self) {
  double value = current_value(self), scale = lh_parameter_scale(self->parameter);
  if (value < self->range.low || value > self->range.high) {
    LhParameter widened = *self->parameter;
    widened.low = self->range.low;
    widened.high = self->range.high;
    set_range(self, lh_parameter_range(&widened, value));
  }
  self->updating = TRUE;
  gtk_range_set_range(self->gauge, fmin(self->range.low, value) * scale, self->range.high * scale);
  self->updating = FALSE;
  lh_range_slide(self->gauge, value * scale);
  if (!self->dragging)
    lh_range_slide(self->track, current_travel(self));
  lh_number_entry_set_value(self->entry, value);
  double original = lh_session_original_value(self->session, self->name);
  gtk_widget_set_sensitive(self->reset, fabs(value - original) > 1e-14 * fabs(original));
}

/* The usual ranges are for field units. In the observations' units a value can land at the very end
 * of its track, where it cannot be adjusted by hand. */
static void make_room(LhSlider *self) {
  double value = current_value(self), travel = current_travel(self);
  guint flags = self->parameter->flags;
  if (!lh_session_scenario(self->session)->observations || (flags & LH_PARAMETER_WHOLE) ||
      !(value > 1e-300) || self->range.low < 0 || (travel > CRAMPED && travel < 1 - CRAMPED))
    return;
  LhRange range = {flags & (LH_PARAMETER_LOG | LH_PARAMETER_POSITIVE) ? value / 10 : 0,
                   value * (flags & LH_PARAMETER_LOG ? 10 : 3)};
  range = (LhRange){lh_number_round(range.low, 1), lh_number_round(range.high, 1)};
  if (lh_parameter_check(self->parameter, range.high, NULL))
    set_range(self, range);
}

static void on_changed(LhSlider *self) {
  const LhScenario *scenario = lh_session_scenario(self->session);
  gboolean new_model = scenario->model != self->model;
  if (new_model)
    describe(self, scenario);
  if (!self->parameter)
    return;
  if (new_model || !lh_session_in_gesture(self->session))
    show_words(self, scenario);
  if (!lh_session_in_gesture(self->session) &&
      current_value(self) != lh_number_entry_get_value(self->entry))
    make_room(self);
  show_value(self);
}

static void restore_range(LhSlider *self) {
  if (!self->parameter)
    return;
  set_range(self, lh_parameter_range(self->parameter, current_value(self)));
  make_room(self);
  show_value(self);
}

/* The value at a place on the track, rounded to as few digits as the track can tell apart. */
static double value_at(LhSlider *self, double travel) {
  const LhParameter *parameter = self->parameter;
  if (travel <= 0 || travel >= 1)
    return travel <= 0 ? self->range.low : self->range.high;
  double scale = lh_parameter_scale(parameter);
  double value = scale * lh_parameter_from_travel(parameter, self->range, travel);
  double next = scale * lh_parameter_from_travel(parameter, self->range, travel + FINEST);
  double grain = pow(10, floor(log10(next - value) + 0.3));
  if (parameter->flags & LH_PARAMETER_WHOLE)
    grain = fmax(grain, 1);
  return CLAMP(lh_number_round(round(value / grain) * grain, 14) / scale, self->range.low,
               self->range.high);
}

static void nudge(LhSlider *self, double value) {
  LhScenario *draft = lh_session_draft(self->session);
  lh_scenario_set(draft, self->name, value, NULL);
  lh_session_nudge(self->session, draft, self);
}

static gboolean on_track_moved(LhSlider *self, G_GNUC_UNUSED GtkScrollType how, double travel) {
  lh_range_slide(self->track, travel);
  if (self->parameter)
    nudge(self, value_at(self, travel));
  return TRUE;
}

static void on_gauge_set(LhSlider *self) {
  if (self->updating || !self->parameter)
    return;
  double value = gtk_range_get_value(self->gauge) / lh_parameter_scale(self->parameter);
  nudge(self, self->parameter->flags & LH_PARAMETER_WHOLE ? round(value) : value);
}

static double key_travel(guint key, GdkModifierType keys) {
  double step = keys & (GDK_CONTROL_MASK | GDK_SHIFT_MASK) ? PAGE_STEP : KEY_STEP;
  switch (key) {
  case GDK_KEY_Left:
  case GDK_KEY_Down:
    return -step;
  case GDK_KEY_Right:
  case GDK_KEY_Up:
    return step;
  case GDK_KEY_Page_Down:
    return -PAGE_STEP;
  case GDK_KEY_Page_Up:
    return PAGE_STEP;
  case GDK_KEY_Home:
    return -1;
  default:
    return key == GDK_KEY_End;
  }
}

/* The other keys that a scale binds would move the gauge in equal steps. */
static gboolean refuse_step(void) {
  return TRUE;
}

static gboolean on_key(LhSlider *self, guint key, G_GNUC_UNUSED guint code, GdkModifierType keys) {
  double by = key_travel(key, keys), from = current_value(self);
  if (by == 0)
    return FALSE;
  double value = value_at(self, current_travel(self) + by);
  if (value == from && (self->parameter->flags & LH_PARAMETER_WHOLE))
    value = CLAMP(from + copysign(1, by), self->range.low, self->range.high);
  if ((value - from) * by > 0)
    nudge(self, value);
  return TRUE;
}

static void end_drag(LhSlider *self) {
  if (!self->dragging)
    return;
  self->dragging = FALSE;
  lh_session_end_gesture(self->session);
}

/* The scale's own gesture claims the pointer, so presses are watched from above it. */
static gboolean on_track_event(LhSlider *self, GdkEvent *event) {
  GdkEventType type = gdk_event_get_event_type(event);
  if (type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN) {
    gtk_widget_grab_focus(GTK_WIDGET(self->gauge));
    lh_session_begin_gesture(self->session);
    self->dragging = TRUE;
  } else if (type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_END || type == GDK_TOUCH_CANCEL ||
             type == GDK_GRAB_BROKEN) {
    end_drag(self);
  }
  return FALSE;
}

static void on_entered(LhSlider *self, double value) {
  if (self->parameter)
    lh_session_set(self->session, self->name, value, NULL);
}

static void on_reset(LhSlider *self) {
  gtk_widget_grab_focus(GTK_WIDGET(self->gauge));
  on_entered(self, lh_session_original_value(self->session, self->name));
  restore_range(self);
}

GtkWidget *lh_slider_new(LhSession *session, const char *name) {
  LhSlider *self = g_object_new(LH_TYPE_SLIDER, NULL);
  self->session = g_object_ref(session);
  self->name = g_strdup(name);
  lh_connect(session, "changed", on_changed, self);
  lh_connect(session, "opened", restore_range, self);
  on_changed(self);
  return GTK_WIDGET(self);
}

const char *lh_slider_name(LhSlider *self) {
  return self->name;
}

LhRange lh_slider_range(LhSlider *self) {
  return self->range;
}

void lh_slider_set_band(LhSlider *self, GtkWidget *band) {
  adw_bin_set_child(self->band, band);
}

static void lh_slider_dispose(GObject *object) {
  LhSlider *self = LH_SLIDER(object);
  g_signal_handlers_disconnect_by_data(self->session, self);
  self->parameter = NULL;
  gtk_widget_dispose_template(GTK_WIDGET(self), LH_TYPE_SLIDER);
  lh_remove_children(GTK_WIDGET(self));
  G_OBJECT_CLASS(lh_slider_parent_class)->dispose(object);
}

static void lh_slider_finalize(GObject *object) {
  LhSlider *self = LH_SLIDER(object);
  lh_model_unref(self->model);
  g_object_unref(self->session);
  g_free(self->name);
  G_OBJECT_CLASS(lh_slider_parent_class)->finalize(object);
}

static void lh_slider_class_init(LhSliderClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_slider_dispose;
  G_OBJECT_CLASS(class)->finalize = lh_slider_finalize;
  range_changed_signal = g_signal_new("range-changed", LH_TYPE_SLIDER, G_SIGNAL_RUN_LAST, 0, NULL,
                                      NULL, NULL, G_TYPE_NONE, 0);
  g_type_ensure(LH_TYPE_NUMBER_ENTRY);
  gtk_widget_class_set_css_name(widget_class, "setting");
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/slider.ui");
  gtk_widget_class_bind_template_child(widget_class, LhSlider, symbol);
  gtk_widget_class_bind_template_child(widget_class, LhSlider, title);
  gtk_widget_class_bind_template_child(widget_class, LhSlider, unit);
  gtk_widget_class_bind_template_child(widget_class, LhSlider, caption);
  gtk_widget_class_bind_template_child(widget_class, LhSlider, reset);
  gtk_widget_class_bind_template_child(widget_class, LhSlider, entry);
  gtk_widget_class_bind_template_child(widget_class, LhSlider, track);
  gtk_widget_class_bind_template_child(widget_class, LhSlider, gauge);
  gtk_widget_class_bind_template_child(widget_class, LhSlider, band);
}

static void lh_slider_init(LhSlider *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_range_set_increments(self->gauge, 1, 1);
  gtk_widget_hide(gtk_widget_get_first_child(GTK_WIDGET(self->gauge))); /* its trough and knob */
  lh_ignore_wheel(GTK_WIDGET(self->track));
  lh_connect(self->track, "change-value", on_track_moved, self);
  lh_connect(self->gauge, "value-changed", on_gauge_set, self);
  g_signal_connect(self->gauge, "change-value", G_CALLBACK(refuse_step), NULL);
  lh_connect(self->entry, "entered", on_entered, self);
  lh_connect(self->reset, "clicked", on_reset, self);
  lh_connect(self, "unmap", end_drag, self);

  GtkEventController *keys =
      lh_add_controller(GTK_WIDGET(self->gauge), gtk_event_controller_key_new());
  gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
  lh_connect(keys, "key-pressed", on_key, self);
  GtkEventController *presses =
      lh_add_controller(GTK_WIDGET(self->track), gtk_event_controller_legacy_new());
  gtk_event_controller_set_propagation_phase(presses, GTK_PHASE_CAPTURE);
  lh_connect(presses, "event", on_track_event, self);
}
