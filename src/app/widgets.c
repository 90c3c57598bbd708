#include "app/widgets.h"

void lh_set_label(gpointer widget, const char *label) {
  gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
}

static gboolean mend_name(G_GNUC_UNUSED GSignalInvocationHint *hint, G_GNUC_UNUSED guint count,
                          const GValue *arguments, G_GNUC_UNUSED gpointer data) {
  gpointer button = g_value_get_object(arguments);
  if (GTK_IS_BUTTON(button) && gtk_button_get_use_underline(button) &&
      GTK_IS_LABEL(gtk_button_get_child(button))) {
    gtk_accessible_reset_relation(button, GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    lh_set_label(button, gtk_label_get_text(GTK_LABEL(gtk_button_get_child(button))));
  }
  return TRUE;
}

void lh_mend_button_names(void) {
  g_signal_add_emission_hook(g_signal_lookup("map", GTK_TYPE_WIDGET), 0, mend_name, NULL, NULL);
}

void lh_set_text(GtkLabel *label, const char *text) {
  if (!g_str_equal(gtk_label_get_label(label), text))
    gtk_label_set_text(label, text);
}

void lh_set_sensitive(gpointer widget, gboolean sensitive) {
  GtkRoot *root = gtk_widget_get_root(widget);
  GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;
  if (!sensitive && focus && gtk_widget_is_ancestor(focus, widget))
    gtk_root_set_focus(root, NULL);
  gtk_widget_set_sensitive(widget, sensitive);
}

void lh_set_tooltip(GtkWidget *widget, const char *text) {
  gboolean hide = gtk_widget_get_visible(widget) && !gtk_widget_get_root(widget);
  if (hide)
    gtk_widget_hide(widget);
  gtk_widget_set_tooltip_text(widget, text);
  if (hide)
    gtk_widget_show(widget);
}

gpointer lh_add_controller(GtkWidget *widget, gpointer controller) {
  gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(controller));
  return controller;
}

void lh_ignore_wheel(GtkWidget *widget) {
  g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);
  for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
    g_autoptr(GObject) controller = g_list_model_get_object(controllers, i);
    if (GTK_IS_EVENT_CONTROLLER_SCROLL(controller))
      gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(controller), GTK_PHASE_NONE);
  }
}

void lh_remove_children(GtkWidget *widget) {
  for (GtkWidget *child; (child = gtk_widget_get_first_child(widget));)
    gtk_widget_unparent(child);
}

void lh_close_popovers(GtkWidget *widget) {
  if (GTK_IS_POPOVER(widget))
    gtk_popover_popdown(GTK_POPOVER(widget));
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    if (gtk_widget_get_visible(child))
      lh_close_popovers(child);
}

/* By the adjustment, which changes before the widget's place does. */
gboolean lh_is_scrolled_away(GtkWidget *widget) {
  GtkWidget *viewport = gtk_widget_get_ancestor(widget, GTK_TYPE_VIEWPORT);
  if (!viewport || gtk_widget_get_native(viewport) != gtk_widget_get_native(widget))
    return FALSE;
  GtkWidget *content = gtk_viewport_get_child(GTK_VIEWPORT(viewport));
  GtkAdjustment *shown = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport));
  graphene_rect_t place, whole;
  if (!gtk_widget_compute_bounds(widget, content, &place) ||
      !gtk_widget_compute_bounds(content, content, &whole))
    return FALSE;
  double top = place.origin.y - whole.origin.y + gtk_widget_get_margin_top(content) -
               gtk_adjustment_get_value(shown);
  return top + place.size.height <= 0 || top >= gtk_adjustment_get_page_size(shown);
}
