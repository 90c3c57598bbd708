#include "app/number-entry.h"

#include "app/widgets.h"
#include "model/number.h"

#include <glib/gi18n.h>
#include <math.h>

#define REFUSAL_TIME 5 /* seconds */
#define USUAL_WIDTH 7  /* characters */

struct _LhNumberEntry {
  GtkWidget parent;
  GtkWidget *entry, *refusal;
  LhParameter limits; /* its only text is `name` */
  char *name;
  double value;
  LhNumber shown;
  guint refusal_timer;
  gulong follower; /* of the frame clock, while there is a refusal */
};

G_DEFINE_FINAL_TYPE(LhNumberEntry, lh_number_entry, GTK_TYPE_WIDGET)

static guint entered_signal;

/* A value as short as a typed one is shown whole; any other to four figures. */
static void show_value(LhNumberEntry *self) {
  double shown = self->value * lh_parameter_scale(&self->limits);
  gboolean is_short = fabs(lh_number_round(shown, 10) - shown) <= 1e-14 * fabs(shown);
  self->shown = lh_number_editable(shown, is_short ? 10 : 4);
  int width = MAX((int)strlen(self->shown.text), USUAL_WIDTH);
  gtk_editable_set_width_chars(GTK_EDITABLE(self->entry), width);
  gtk_editable_set_max_width_chars(GTK_EDITABLE(self->entry), width);
  if (!g_str_equal(gtk_editable_get_text(GTK_EDITABLE(self->entry)), self->shown.text))
    gtk_editable_set_text(GTK_EDITABLE(self->entry), self->shown.text);
}

static void forgive(LhNumberEntry *self) {
  if (!self->refusal_timer)
    return;
  g_clear_handle_id(&self->refusal_timer, g_source_remove);
  gtk_widget_remove_css_class(self->entry, "error");
  gtk_accessible_reset_state(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_STATE_INVALID);
  g_clear_signal_handler(&self->follower, gtk_widget_get_frame_clock(GTK_WIDGET(self)));
  g_clear_pointer(&self->refusal, gtk_widget_unparent);
}

static gboolean forgive_in_time(gpointer self) {
  forgive(self);
  return G_SOURCE_REMOVE;
}

/* FALSE if the field is out of sight. */
static gboolean point_refusal(LhNumberEntry *self) {
  GtkWidget *host = gtk_widget_get_parent(self->refusal);
  graphene_rect_t box;
  if (lh_is_scrolled_away(GTK_WIDGET(self)) ||
      !gtk_widget_compute_bounds(GTK_WIDGET(self), host, &box))
    return FALSE;
  GdkRectangle room = {0, 0, gtk_widget_get_width(host), gtk_widget_get_height(host)}, before;
  GdkRectangle place = {(int)box.origin.x, (int)box.origin.y, (int)box.size.width,
                        (int)box.size.height};
  if (!gdk_rectangle_intersect(&place, &room, &place))
    return FALSE;
  if (!gtk_popover_get_pointing_to(GTK_POPOVER(self->refusal), &before) ||
      !gdk_rectangle_equal(&before, &place))
    gtk_popover_set_pointing_to(GTK_POPOVER(self->refusal), &place);
  return TRUE;
}

static void follow_field(LhNumberEntry *self) {
  if (self->refusal && !point_refusal(self))
    forgive(self);
}

/* It hangs from the window, since with the field it could be carried off the screen, where GTK
 * cannot place it. */
static void add_refusal(LhNumberEntry *self, const char *reason) {
  GtkWidget *field = GTK_WIDGET(self), *surface = GTK_WIDGET(gtk_widget_get_native(field));
  GtkWidget *label =
      g_object_new(GTK_TYPE_LABEL, "label", reason, "wrap", TRUE, "max-width-chars", 36, NULL);
  self->refusal =
      g_object_new(GTK_TYPE_POPOVER, "autohide", FALSE, "can-focus", FALSE, "child", label, NULL);
  gtk_widget_set_parent(self->refusal,
                        GTK_IS_WINDOW(surface) ? gtk_window_get_child(GTK_WINDOW(surface)) : field);
  self->follower = lh_connect(gtk_widget_get_frame_clock(field), "after-paint", follow_field, self);
}

void lh_number_entry_refuse(LhNumberEntry *self, const char *reason) {
  show_value(self);
  forgive(self);
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  add_refusal(self, reason);
  if (point_refusal(self))
    gtk_popover_popup(GTK_POPOVER(self->refusal));
  gtk_widget_add_css_class(self->entry, "error");
  gtk_accessible_update_state(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_STATE_INVALID,
                              GTK_ACCESSIBLE_INVALID_TRUE, -1);
  self->refusal_timer = g_timeout_add_seconds(REFUSAL_TIME, forgive_in_time, self);
}

static void submit(LhNumberEntry *self) {
  const char *text = gtk_editable_get_text(GTK_EDITABLE(self->entry));
  if (g_str_equal(text, self->shown.text))
    return;
  g_autoptr(GError) error = NULL;
  double value;
  if (!lh_number_parse(text, &value, &error) ||
      !lh_parameter_check(&self->limits, value / lh_parameter_scale(&self->limits), &error)) {
    lh_number_entry_refuse(self, error->message);
    return;
  }
  self->value = value / lh_parameter_scale(&self->limits);
  show_value(self);
  g_signal_emit(self, entered_signal, 0, self->value);
}

static gboolean on_key(LhNumberEntry *self, guint key) {
  if (key != GDK_KEY_Escape ||
      g_str_equal(gtk_editable_get_text(GTK_EDITABLE(self->entry)), self->shown.text))
    return FALSE;
  show_value(self);
  return TRUE;
}

GtkWidget *lh_number_entry_new(const LhParameter *parameter) {
  LhNumberEntry *self = g_object_new(LH_TYPE_NUMBER_ENTRY, NULL);
  lh_number_entry_set_parameter(self, parameter);
  return GTK_WIDGET(self);
}

void lh_number_entry_set_parameter(LhNumberEntry *self, const LhParameter *parameter) {
  const char *title = lh_translate(parameter->title);
  g_free(self->name);
  self->name = g_strdup(parameter->symbol ? parameter->symbol : title);
  self->limits = (LhParameter){.name = self->name,
                               .flags = parameter->flags,
                               .most = parameter->most,
                               .shown_per = parameter->shown_per};
  g_autofree char *label = g_strdup_printf(_("Exact value of %s"), self->name);
  lh_set_label(self->entry, parameter->symbol ? label : title);
  show_value(self);
}

void lh_number_entry_set_value(LhNumberEntry *self, double value) {
  if (self->value == value)
    return;
  self->value = value;
  show_value(self);
}

double lh_number_entry_get_value(LhNumberEntry *self) {
  return self->value;
}

static void lh_number_entry_dispose(GObject *object) {
  LhNumberEntry *self = LH_NUMBER_ENTRY(object);
  g_clear_handle_id(&self->refusal_timer, g_source_remove);
  lh_remove_children(GTK_WIDGET(self));
  g_clear_pointer(&self->name, g_free);
  G_OBJECT_CLASS(lh_number_entry_parent_class)->dispose(object);
}

static gboolean lh_number_entry_grab_focus(GtkWidget *widget) {
  return gtk_widget_grab_focus(LH_NUMBER_ENTRY(widget)->entry);
}

static void lh_number_entry_class_init(LhNumberEntryClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_number_entry_dispose;
  widget_class->grab_focus = lh_number_entry_grab_focus;
  gtk_widget_class_set_layout_manager_type(widget_class, GTK_TYPE_BIN_LAYOUT);
  gtk_widget_class_set_css_name(widget_class, "number");
  entered_signal = g_signal_new("entered", LH_TYPE_NUMBER_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_DOUBLE);
}

static void lh_number_entry_init(LhNumberEntry *self) {
  /* Without an undo of its own, Ctrl+Z in the field reaches the scenario's. */
  self->entry =
      g_object_new(GTK_TYPE_ENTRY, "xalign", 1.0F, "input-purpose", GTK_INPUT_PURPOSE_NUMBER,
                   "enable-undo", FALSE, "valign", GTK_ALIGN_CENTER, NULL);
  gtk_widget_set_parent(self->entry, GTK_WIDGET(self));
  lh_connect(self->entry, "activate", submit, self);
  lh_connect(self->entry, "changed", forgive, self);
  lh_connect(self, "unmap", forgive, self);
  lh_connect(lh_add_controller(self->entry, gtk_event_controller_focus_new()), "leave", submit,
             self);
  lh_connect(lh_add_controller(self->entry, gtk_event_controller_key_new()), "key-pressed", on_key,
             self);
}
