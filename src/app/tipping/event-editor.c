#include "app/tipping/event-editor.h"

#include "app/number-entry.h"
#include "app/tipping/choice.h"
#include "app/tipping/events.h"
#include "app/widgets.h"
#include "app/window.h"
#include "plot/sweep/common.h"

#include <glib/gi18n.h>

#define MOST_ADDED 1e9 /* per cent */

struct _LhEventEditor {
  GtkPopover parent;
  GtkDropDown *choice;
  GtkLabel *amount_title, *amount_unit, *time_title, *time_unit;
  LhNumberEntry *amount, *time;
  GtkWidget *remove, *done;

  LhSession *session;
  guint index;
  guint n_events; /* as it opened: with any other number, `index` may be another event's */
  gboolean updating;
  GWeakRef focus; /* where the keyboard goes back to */
};

G_DEFINE_FINAL_TYPE(LhEventEditor, lh_event_editor, GTK_TYPE_POPOVER)

static gboolean is_editing(LhEventEditor *self) {
  return !self->updating && self->index < self->n_events &&
         self->n_events == lh_session_scenario(self->session)->n_events;
}

static void show_amount(LhEventEditor *self, const LhScenario *scenario, const LhEvent *event) {
  int index = lh_model_parameter_index(scenario->model, event->name);
  gboolean sets = event->kind == LH_EVENT_SET && index >= 0;
  LhParameter limits = {.title = N_("Share"),
                        .flags = LH_PARAMETER_POSITIVE,
                        .most = event->value > 1 ? MOST_ADDED : 100};
  if (sets) {
    limits = scenario->model->parameters[index];
    limits.symbol = NULL;
    limits.title = N_("New value");
  }
  lh_set_text(self->amount_title, _(limits.title));
  lh_set_text(self->amount_unit, sets ? lh_scenario_parameter_unit(scenario, &limits) : "%");
  lh_number_entry_set_parameter(self->amount, &limits);
  lh_number_entry_set_value(self->amount, lh_event_amount(event));
}

static void show_time(LhEventEditor *self, const LhScenario *scenario, const LhEvent *event) {
  gboolean named = lh_sweep_in_years(scenario) || scenario->model->discrete;
  const char *unit = scenario->model->discrete ? N_("At step") : N_("In year");
  LhParameter limits = {.title = named ? unit : N_("At time"), .flags = LH_PARAMETER_SIGNED};
  lh_set_text(self->time_title, _(limits.title));
  lh_set_text(self->time_unit, named ? "" : lh_scenario_time_unit(scenario));
  lh_number_entry_set_parameter(self->time, &limits);
  lh_number_entry_set_value(self->time, event->time);
}

static void show_event(LhEventEditor *self) {
  const LhScenario *scenario = lh_session_scenario(self->session);
  const LhEvent *event = &scenario->events[self->index];
  g_auto(GStrv) choices = lh_event_choices(scenario);
  int choice = lh_event_choice(scenario->model, event);
  self->updating = TRUE;
  lh_choice_set(self->choice, (const char *const *)choices,
                choice < 0 ? GTK_INVALID_LIST_POSITION : (guint)choice);
  lh_set_sensitive(self->amount, choice >= 0);
  show_amount(self, scenario, event);
  show_time(self, scenario, event);
  self->updating = FALSE;
}

static void abandon(LhEventEditor *self) {
  self->n_events = 0;
  gtk_popover_popdown(GTK_POPOVER(self));
}

static void on_changed(LhEventEditor *self) {
  if (!gtk_widget_get_visible(GTK_WIDGET(self)))
    return;
  if (is_editing(self))
    show_event(self);
  else
    abandon(self);
}

static void on_chosen(LhEventEditor *self) {
  guint choice = gtk_drop_down_get_selected(self->choice);
  if (!is_editing(self) || choice == GTK_INVALID_LIST_POSITION)
    return;
  LhScenario *draft = lh_session_draft(self->session);
  lh_event_choose(draft, self->index, choice);
  lh_session_commit(self->session, draft);
}

static void on_amount(LhEventEditor *self, double amount) {
  if (!is_editing(self))
    return;
  LhScenario *draft = lh_session_draft(self->session);
  lh_event_set_amount(&draft->events[self->index], amount);
  lh_session_commit(self->session, draft);
}

static void on_time(LhEventEditor *self, double time) {
  if (!is_editing(self))
    return;
  g_autoptr(LhScenario) draft = lh_session_draft(self->session);
  double end = draft->start + draft->duration;
  if (time >= draft->start && time <= end) {
    draft->events[self->index].time = time;
    lh_session_commit(self->session, g_steal_pointer(&draft));
    return;
  }
  g_autofree char *reason =
      g_strdup_printf(_("An event must be within the run, from %s to %s."),
                      lh_number(draft->start, 8).text, lh_number(end, 8).text);
  show_event(self);
  lh_number_entry_refuse(self->time, reason);
}

static void on_remove(LhEventEditor *self) {
  if (is_editing(self))
    lh_event_delete(self->session, self->index);
}

/* Leaving a field is what enters its text. */
static void on_done(LhEventEditor *self) {
  gtk_widget_grab_focus(self->done);
  gtk_popover_popdown(GTK_POPOVER(self));
}

/* Once its drop-down has opened and closed, GTK no longer closes a popover on a press outside it,
 * but sends it the press. */
static gboolean on_event(LhEventEditor *self, GdkEvent *event) {
  GdkEventType type = gdk_event_get_event_type(event);
  gboolean outside = (type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN) &&
                     GDK_IS_TOPLEVEL(gdk_event_get_surface(event));
  if (outside)
    on_done(self);
  return outside;
}

static void on_closed(LhEventEditor *self) {
  g_autoptr(GtkWidget) focus = g_weak_ref_get(&self->focus);
  if (focus && gtk_widget_get_mapped(focus))
    gtk_widget_grab_focus(focus);
}

/* A window has one, in the box that fills it. */
static LhEventEditor *editor_of(LhSession *session, LhWindow *window) {
  LhEventEditor *self = g_object_get_data(G_OBJECT(window), "event-editor");
  if (self)
    return self;
  self = g_object_new(LH_TYPE_EVENT_EDITOR, NULL);
  self->session = session;
  gtk_widget_set_parent(GTK_WIDGET(self), gtk_widget_get_parent(lh_window_part(window, "flap")));
  g_object_set_data(G_OBJECT(window), "event-editor", self);
  lh_connect(session, "changed", on_changed, self);
  lh_connect(session, "opened", abandon, self);
  return self;
}

/* An anchor may be scrolled out of sight, and GTK cannot point at a place off the screen. */
static void point_at(LhEventEditor *self, GtkWidget *anchor, GdkRectangle place) {
  GtkWidget *host = gtk_widget_get_parent(GTK_WIDGET(self));
  double x = 0, y = 0;
  gtk_widget_translate_coordinates(anchor, host, place.x, place.y, &x, &y);
  place.x = (int)CLAMP(x, 0, gtk_widget_get_width(host) - place.width);
  place.y = (int)CLAMP(y, 0, gtk_widget_get_height(host) - place.height);
  gtk_popover_set_pointing_to(GTK_POPOVER(self), &place);
}

void lh_event_edit(LhSession *session, guint index, GtkWidget *anchor, GdkRectangle place,
                   GtkPositionType side) {
  LhEventEditor *self = editor_of(session, LH_WINDOW(gtk_widget_get_root(anchor)));
  self->index = index;
  self->n_events = lh_session_scenario(session)->n_events;
  g_weak_ref_set(&self->focus, anchor);
  show_event(self);
  point_at(self, anchor, place);
  gtk_popover_set_position(GTK_POPOVER(self), side);
  gtk_popover_popup(GTK_POPOVER(self));
  gtk_widget_grab_focus(GTK_WIDGET(self->choice));
}

int lh_event_create(LhSession *session, GtkWidget *anchor, double time) {
  LhScenario *draft = lh_session_draft(session);
  int index = lh_event_add(draft, time);
  lh_session_commit(session, draft);
  if (index < 0) {
    g_autofree char *reason =
        g_strdup_printf(_("A scenario is limited to %d events."), LH_MAX_EVENTS);
    lh_window_toast(LH_WINDOW(gtk_widget_get_root(anchor)), reason);
  }
  return index;
}

void lh_event_delete(LhSession *session, guint index) {
  LhScenario *draft = lh_session_draft(session);
  lh_event_remove(draft, index);
  lh_session_commit(session, draft);
}

static void lh_event_editor_dispose(GObject *object) {
  LH_EVENT_EDITOR(object)->updating = TRUE;
  g_weak_ref_set(&LH_EVENT_EDITOR(object)->focus, NULL);
  gtk_widget_dispose_template(GTK_WIDGET(object), LH_TYPE_EVENT_EDITOR);
  G_OBJECT_CLASS(lh_event_editor_parent_class)->dispose(object);
}

static void lh_event_editor_class_init(LhEventEditorClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_event_editor_dispose;
  g_type_ensure(LH_TYPE_NUMBER_ENTRY);
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/event-editor.ui");
  gtk_widget_class_bind_template_child(widget_class, LhEventEditor, choice);
  gtk_widget_class_bind_template_child(widget_class, LhEventEditor, amount_title);
  gtk_widget_class_bind_template_child(widget_class, LhEventEditor, amount);
  gtk_widget_class_bind_template_child(widget_class, LhEventEditor, amount_unit);
  gtk_widget_class_bind_template_child(widget_class, LhEventEditor, time_title);
  gtk_widget_class_bind_template_child(widget_class, LhEventEditor, time);
  gtk_widget_class_bind_template_child(widget_class, LhEventEditor, time_unit);
  gtk_widget_class_bind_template_child(widget_class, LhEventEditor, remove);
  gtk_widget_class_bind_template_child(widget_class, LhEventEditor, done);
}

static void lh_event_editor_init(LhEventEditor *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  lh_choice_prepare(self->choice);
  lh_connect(self->choice, "notify::selected", on_chosen, self);
  lh_connect(self->amount, "entered", on_amount, self);
  lh_connect(self->time, "entered", on_time, self);
  lh_connect(self->remove, "clicked", on_remove, self);
  lh_connect(self->done, "clicked", on_done, self);
  lh_connect(self, "closed", on_closed, self);
  lh_connect(lh_add_controller(GTK_WIDGET(self), gtk_event_controller_legacy_new()), "event",
             on_event, self);
}
