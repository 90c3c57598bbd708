#include "app/lecture/player.h"

#include "app/menus.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

#define RUN_SECONDS 12.0  /* that a whole run takes at the ordinary speed */
#define LONGEST_FRAME 0.5 /* seconds; a longer stall skips no more of the run than this */

struct _LhPlayer {
  GtkBox parent;
  GtkButton *button;
  GtkRange *scrubber;
  GtkInscription *clock;
  GtkMenuButton *speed_button;

  LhStage *stage;
  double share; /* of the run that is shown */
  double speed;
  guint tick;
  gint64 last_frame; /* microseconds, or 0 before the first */
  gboolean updating, held;
};

G_DEFINE_FINAL_TYPE(LhPlayer, lh_player, GTK_TYPE_BOX)

static guint toggled_signal;

static const LhScenario *scenario_of(LhPlayer *self) {
  return lh_session_scenario(lh_stage_session(self->stage));
}

static void show_share(LhPlayer *self) {
  const LhScenario *scenario = scenario_of(self);
  double start = scenario->start, duration = scenario->duration, elapsed = self->share * duration;
  double time = start + (scenario->model->discrete ? floor(elapsed) : elapsed);
  double step = scenario->model->discrete ? ceil(duration / 100) : duration / 100;
  self->updating = TRUE;
  gtk_adjustment_configure(gtk_range_get_adjustment(self->scrubber), start + elapsed, start,
                           start + duration, step, 10 * step, 0);
  self->updating = FALSE;
  g_autofree char *moment = lh_moment_title(scenario, time);
  gtk_inscription_set_text(self->clock, moment);
  lh_stage_set_until(self->stage, self->share < 1 ? time : INFINITY);
}

static void show_whole_run(LhPlayer *self) {
  lh_player_set_playing(self, FALSE);
  self->share = 1;
  show_share(self);
}

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, G_GNUC_UNUSED gpointer data) {
  LhPlayer *self = LH_PLAYER(widget);
  gint64 now = gdk_frame_clock_get_frame_time(clock);
  double seconds = self->last_frame ? (double)(now - self->last_frame) / G_USEC_PER_SEC : 0;
  self->last_frame = now;
  if (self->held)
    return G_SOURCE_CONTINUE;
  self->share += fmin(seconds, LONGEST_FRAME) * self->speed / RUN_SECONDS;
  if (self->share < 1)
    show_share(self);
  else
    show_whole_run(self);
  return G_SOURCE_CONTINUE;
}

gboolean lh_player_is_playing(LhPlayer *self) {
  return self->tick != 0;
}

static void show_button(LhPlayer *self) {
  gtk_button_set_icon_name(self->button, self->tick ? "media-playback-pause-symbolic"
                                                    : "media-playback-start-symbolic");
  lh_set_tooltip(GTK_WIDGET(self->button), self->tick ? _("Pause (Space)") : _("Play (Space)"));
  lh_set_label(self->button, self->tick ? _("Pause") : _("Play"));
}

void lh_player_set_playing(LhPlayer *self, gboolean playing) {
  if (playing == lh_player_is_playing(self))
    return;
  if (playing) {
    self->share = self->share < 1 ? self->share : 0;
    self->last_frame = 0;
    self->held = FALSE;
    self->tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), on_tick, NULL, NULL);
    show_share(self);
  } else {
    gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->tick);
    self->tick = 0;
  }
  show_button(self);
  g_signal_emit(self, toggled_signal, 0);
}

void lh_player_set_speed(LhPlayer *self, double speed) {
  /* Translators: a playback speed, such as "2×". */
  g_autofree char *text = g_strdup_printf(_("%s×"), lh_number(speed, 2).text);
  self->speed = speed;
  gtk_label_set_text(GTK_LABEL(gtk_menu_button_get_child(self->speed_button)), text);
}

static void on_scrubbed(LhPlayer *self) {
  if (self->updating)
    return;
  const LhScenario *scenario = scenario_of(self);
  double time = gtk_range_get_value(self->scrubber);
  self->share = time >= scenario->start + scenario->duration
                    ? 1
                    : (time - scenario->start) / scenario->duration;
  show_share(self);
}

/* The run waits while the knob is held. The scale's own gesture claims the pointer, so presses are
 * watched from above it. */
static gboolean on_scrubber_event(LhPlayer *self, GdkEvent *event) {
  GdkEventType type = gdk_event_get_event_type(event);
  if (type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN)
    self->held = TRUE;
  else if (type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_END || type == GDK_TOUCH_CANCEL ||
           type == GDK_GRAB_BROKEN)
    self->held = FALSE;
  return FALSE;
}

/* With the scrubber out of sight, nothing would explain a run that is only partly drawn. */
static void lh_player_unmap(GtkWidget *widget) {
  LhPlayer *self = LH_PLAYER(widget);
  GTK_WIDGET_CLASS(lh_player_parent_class)->unmap(widget);
  if (self->share < 1)
    show_whole_run(self);
}

GtkWidget *lh_player_new(LhStage *stage) {
  LhPlayer *self = g_object_new(LH_TYPE_PLAYER, NULL);
  self->stage = g_object_ref(stage);
  lh_connect(lh_stage_session(stage), "changed", show_share, self);
  lh_connect(lh_stage_session(stage), "opened", show_whole_run, self);
  show_whole_run(self);
  return GTK_WIDGET(self);
}

static void lh_player_finalize(GObject *object) {
  g_object_unref(LH_PLAYER(object)->stage);
  G_OBJECT_CLASS(lh_player_parent_class)->finalize(object);
}

static void lh_player_class_init(LhPlayerClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = lh_player_finalize;
  widget_class->unmap = lh_player_unmap;
  toggled_signal = g_signal_new("toggled", LH_TYPE_PLAYER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/player.ui");
  gtk_widget_class_bind_template_child(widget_class, LhPlayer, button);
  gtk_widget_class_bind_template_child(widget_class, LhPlayer, scrubber);
  gtk_widget_class_bind_template_child(widget_class, LhPlayer, clock);
  gtk_widget_class_bind_template_child(widget_class, LhPlayer, speed_button);
}

static void lh_player_init(LhPlayer *self) {
  static const double speeds[] = {0.25, 0.5, 1, 2, 4};
  gtk_widget_init_template(GTK_WIDGET(self));
  g_autoptr(GMenu) menu = g_menu_new();
  for (guint i = 0; i < G_N_ELEMENTS(speeds); i++) {
    g_autofree char *text = g_strdup_printf(_("%s×"), lh_number(speeds[i], 2).text);
    g_autoptr(GMenuItem) item = g_menu_item_new(text, NULL);
    g_menu_item_set_action_and_target(item, "win.play-speed", "d", speeds[i]);
    g_menu_append_item(menu, item);
  }
  lh_menu_attach(self->speed_button, menu);
  lh_player_set_speed(self, 1);
  show_button(self);

  lh_connect(self->scrubber, "value-changed", on_scrubbed, self);
  GtkEventController *presses =
      lh_add_controller(GTK_WIDGET(self->scrubber), gtk_event_controller_legacy_new());
  gtk_event_controller_set_propagation_phase(presses, GTK_PHASE_CAPTURE);
  lh_connect(presses, "event", on_scrubber_event, self);
}
