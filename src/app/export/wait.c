#include "app/export/wait.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

#define SLOW 1000 /* milliseconds */

struct LhWait {
  GtkWidget *column; /* NULL once it is gone, or the wait has ended */
  GtkWidget *bar;    /* in the column; NULL until the export is slow */
  gboolean in_dialog;
  char *text;
  LhExportCancel *cancel;
  guint timer;
};

static gboolean is_showing(const LhWait *wait) {
  return wait->column && gtk_widget_get_realized(wait->column);
}

static void set_busy(const LhWait *wait, gboolean busy) {
  gtk_widget_set_cursor_from_name(wait->column, busy ? "progress" : NULL);
  for (GtkWidget *part = gtk_widget_get_first_child(wait->column); part && wait->in_dialog;
       part = gtk_widget_get_next_sibling(part))
    if (!GTK_IS_ACTION_BAR(part))
      lh_set_sensitive(part, !busy);
}

static void end(LhWait *wait) {
  g_clear_handle_id(&wait->timer, g_source_remove);
  if (is_showing(wait)) {
    set_busy(wait, FALSE);
    if (wait->bar)
      gtk_box_remove(GTK_BOX(wait->column), wait->bar);
  }
  g_clear_weak_pointer(&wait->column);
}

/* The window is given back at once, though the work may take a moment to stop. */
static void on_cancelled(LhWait *wait) {
  lh_cancel(&wait->cancel->result);
  lh_cancel(&wait->cancel->computing);
  end(wait);
}

static void add_bar(LhWait *wait) {
  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", _("Cancel Export"), "name",
                                   LH_CANCEL_EXPORT, "focus-on-click", FALSE, NULL);
  g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_cancelled), wait);
  wait->bar = gtk_action_bar_new();
  GtkActionBar *bar = GTK_ACTION_BAR(wait->bar);
  gtk_action_bar_pack_start(bar, g_object_new(GTK_TYPE_SPINNER, "spinning", TRUE, "margin-start", 6,
                                              "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION,
                                              NULL));
  gtk_action_bar_pack_start(bar, g_object_new(GTK_TYPE_LABEL, "label", wait->text, "ellipsize",
                                              PANGO_ELLIPSIZE_MIDDLE, NULL));
  gtk_action_bar_pack_end(bar, button);
  gtk_box_append(GTK_BOX(wait->column), wait->bar);
  if (wait->in_dialog)
    gtk_widget_grab_focus(button);
}

/* Closing takes effect only here, so that a quick export is finished whatever follows it. */
static gboolean on_slow(gpointer data) {
  LhWait *wait = data;
  if (!is_showing(wait))
    lh_cancel(&wait->cancel->computing);
  else if (!wait->bar)
    add_bar(wait);
  return G_SOURCE_CONTINUE;
}

LhWait *lh_wait_new(LhWindow *window, GtkWindow *dialog, const char *text, LhExportCancel *cancel) {
  LhWait *wait = g_new(LhWait, 1);
  *wait = (LhWait){.in_dialog = dialog != NULL,
                   .text = g_strdup(text),
                   .cancel = cancel,
                   .timer = g_timeout_add(SLOW, on_slow, wait)};
  g_set_weak_pointer(&wait->column, dialog
                                        ? adw_window_get_content(ADW_WINDOW(dialog))
                                        : gtk_widget_get_parent(lh_window_part(window, "header")));
  set_busy(wait, TRUE);
  return wait;
}

void lh_wait_free(LhWait *wait) {
  end(wait);
  g_free(wait->text);
  g_free(wait);
}
