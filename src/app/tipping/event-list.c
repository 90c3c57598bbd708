#include "app/tipping/event-list.h"

#include "app/tipping/event-editor.h"
#include "app/tipping/events.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

struct _LhEventList {
  GtkBox parent;
  LhSession *session;
  GtkWidget *add, *rows;
  GtkWidget *buttons[LH_MAX_EVENTS]; /* made as needed, and hidden when not */
};

G_DEFINE_FINAL_TYPE(LhEventList, lh_event_list, GTK_TYPE_BOX)

static guint index_of(const LhEventList *self, const GtkWidget *button) {
  guint index = 0;
  while (self->buttons[index] != button)
    index++;
  return index;
}

static void edit_at(LhEventList *self, guint index, GtkWidget *anchor) {
  GdkRectangle whole = {0, 0, gtk_widget_get_width(anchor), gtk_widget_get_height(anchor)};
  lh_event_edit(self->session, index, anchor, whole, GTK_POS_RIGHT);
}

static void on_clicked(LhEventList *self, GtkWidget *button) {
  edit_at(self, index_of(self, button), button);
}

void lh_event_list_add(LhEventList *self, double time) {
  int index = lh_event_create(self->session, GTK_WIDGET(self), time);
  if (index >= 0)
    edit_at(self, (guint)index, self->add);
}

static gboolean on_key(LhEventList *self, guint key, G_GNUC_UNUSED guint code,
                       G_GNUC_UNUSED GdkModifierType keys, GtkEventController *controller) {
  guint index = index_of(self, gtk_event_controller_get_widget(controller));
  if (key == GDK_KEY_Delete || key == GDK_KEY_KP_Delete || key == GDK_KEY_BackSpace) {
    lh_event_delete(self->session, index);
    return TRUE;
  }
  if (key != GDK_KEY_Left && key != GDK_KEY_Right)
    return FALSE;
  LhScenario *draft = lh_session_draft(self->session);
  double step = (key == GDK_KEY_Left ? -1 : 1) * lh_event_time_step(draft);
  draft->events[index].time = lh_event_time_near(draft, draft->events[index].time + step);
  lh_session_nudge(self->session, draft, controller);
  return TRUE;
}

static GtkWidget *add_button(LhEventList *self, guint index) {
  g_autofree char *number = g_strdup_printf("%u", index + 1);
  GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
  gtk_box_append(GTK_BOX(row),
                 g_object_new(GTK_TYPE_LABEL, "label", number, "valign", GTK_ALIGN_CENTER,
                              "css-classes", (const char *[]){"badge", NULL}, NULL));
  gtk_box_append(GTK_BOX(row),
                 g_object_new(GTK_TYPE_LABEL, "xalign", 0.0F, "hexpand", TRUE, "ellipsize",
                              PANGO_ELLIPSIZE_END, "max-width-chars", 8, NULL));
  GtkWidget *button = g_object_new(
      GTK_TYPE_BUTTON, "child", row, "css-classes", (const char *[]){"flat", "event", NULL},
      "tooltip-text", _("Change this event. Left and Right move it, and Delete removes it."), NULL);
  gtk_box_append(GTK_BOX(self->rows), button);
  lh_connect(button, "clicked", on_clicked, self);
  lh_connect(lh_add_controller(button, gtk_event_controller_key_new()), "key-pressed", on_key,
             self);
  return button;
}

static void show_event(GtkWidget *button, const LhScenario *scenario, const LhEvent *event) {
  GtkLabel *label = GTK_LABEL(gtk_widget_get_last_child(gtk_button_get_child(GTK_BUTTON(button))));
  gboolean idle = lh_event_choice(scenario->model, event) < 0 || event->time < scenario->start ||
                  event->time > scenario->start + scenario->duration;
  g_autofree char *caption = lh_event_caption(scenario, event);
  g_autofree char *text = g_strdup_printf(idle ? _("%s (no effect)") : "%s", caption);
  if (!g_str_equal(text, gtk_label_get_text(label))) {
    gtk_label_set_text(label, text);
    lh_set_label(button, text);
  }
  gtk_widget_show(button);
}

static void on_changed(LhEventList *self) {
  const LhScenario *scenario = lh_session_scenario(self->session);
  guint count = scenario->n_events;
  for (guint i = 0; i < count; i++) {
    if (!self->buttons[i])
      self->buttons[i] = add_button(self, i);
    show_event(self->buttons[i], scenario, &scenario->events[i]);
  }
  for (guint i = count; i < LH_MAX_EVENTS && self->buttons[i]; i++) {
    if (gtk_widget_is_focus(self->buttons[i]))
      gtk_widget_grab_focus(count ? self->buttons[count - 1] : self->add);
    gtk_widget_hide(self->buttons[i]);
  }
}

GtkWidget *lh_event_list_new(LhSession *session) {
  LhEventList *self =
      g_object_new(LH_TYPE_EVENT_LIST, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
  self->session = session;
  lh_connect(session, "changed", on_changed, self);
  on_changed(self);
  return GTK_WIDGET(self);
}

static void lh_event_list_class_init(G_GNUC_UNUSED LhEventListClass *class) {
}

static void lh_event_list_init(LhEventList *self) {
  GtkWidget *heading = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
  self->rows = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  self->add = g_object_new(GTK_TYPE_BUTTON, "icon-name", "list-add-symbolic", "has-frame", FALSE,
                           "action-name", "win.add-event", NULL);
  lh_set_tooltip(self->add, _("Add an event, such as a cull or a hunting ban"));
  lh_set_label(self->add, _("Add an Event"));
  gtk_box_append(GTK_BOX(heading),
                 g_object_new(GTK_TYPE_LABEL, "label", _("What If"), "xalign", 0.0F, "hexpand",
                              TRUE, "css-classes",
                              (const char *[]){"group-title", "dim-label", NULL}, NULL));
  gtk_box_append(GTK_BOX(heading), self->add);
  gtk_box_append(GTK_BOX(self), heading);
  gtk_box_append(GTK_BOX(self), self->rows);
  gtk_widget_add_css_class(GTK_WIDGET(self), "what-if");
}
