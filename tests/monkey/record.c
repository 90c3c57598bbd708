/* The record of moves, which explains a failure. */
#include "monkey/monkey.h"

void monkey_note(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *line = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  g_print("%s\n", line);
}

void monkey_note_widget(const char *verb, GtkWidget *widget) {
  g_autoptr(GString) path = g_string_new(G_OBJECT_TYPE_NAME(widget));
  for (GtkWidget *outer = widget; outer; outer = gtk_widget_get_parent(outer)) {
    const char *id = gtk_buildable_get_buildable_id(GTK_BUILDABLE(outer));
    if (id && *id != '_' && !strchr(path->str, '#'))
      g_string_append_printf(path, " #%s", id);
    if (outer != widget && g_str_has_prefix(G_OBJECT_TYPE_NAME(outer), "Lh"))
      g_string_append_printf(path, " in %s", G_OBJECT_TYPE_NAME(outer));
  }
  monkey_note("%s %s%s", verb, path->str, gtk_widget_get_mapped(widget) ? "" : " (hidden)");
}

/* GTK's warnings seldom name the widget, and many are about the one with the focus. */
static void note_focus(GtkWindow *window) {
  if (gtk_window_get_focus(window))
    monkey_note_widget("  focus", gtk_window_get_focus(window));
}

/* Others give its address. */
static GLogWriterOutput name_culprit(GLogLevelFlags level, const GLogField *fields, gsize count,
                                     gpointer window) {
  for (gsize i = 0; i < count; i++) {
    const char *address =
        g_str_equal(fields[i].key, "MESSAGE") ? strstr(fields[i].value, " 0x") : NULL;
    if (!address || !*(GtkWidget **)window || level > G_LOG_LEVEL_MESSAGE)
      continue;
    g_autoptr(GPtrArray) widgets = monkey_widgets(*(GtkWidget **)window, FALSE);
    GtkWidget *widget = GSIZE_TO_POINTER(g_ascii_strtoull(address, NULL, 16));
    for (; g_ptr_array_find(widgets, widget, NULL); widget = gtk_widget_get_parent(widget))
      monkey_note("  warned of %s", G_OBJECT_TYPE_NAME(widget));
  }
  return g_log_writer_default(level, fields, count, NULL);
}

void monkey_watch(Monkey *monkey) {
  static gboolean watching;
  if (!watching)
    g_log_set_writer_func(name_culprit, &monkey->window, NULL);
  watching = TRUE;
  g_signal_connect(monkey->window, "notify::focus-widget", G_CALLBACK(note_focus), NULL);
}
