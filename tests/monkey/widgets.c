/* Any control on show, used through the signals that a click or key would send. */
#include "app/chart.h"
#include "monkey/monkey.h"

static void drag(Monkey *monkey, gpointer range) {
  g_autoptr(LhSession) session = g_object_ref(lh_window_session(monkey->window));
  lh_session_begin_gesture(session);
  for (guint steps = 1 + monkey_roll(monkey, 4); steps-- > 0 && gtk_widget_get_mapped(range);) {
    GtkAdjustment *limits = gtk_range_get_adjustment(range);
    double low = gtk_adjustment_get_lower(limits), high = gtk_adjustment_get_upper(limits);
    gboolean handled;
    g_signal_emit_by_name(range, "change-value", GTK_SCROLL_JUMP,
                          low + (high - low) * monkey_roll(monkey, 21) / 20, &handled);
    monkey_breathe();
  }
  lh_session_end_gesture(session);
}

static void type_value(Monkey *monkey, gpointer field) {
  static const char *const texts[] = {"0",    "1",  "0,5", "2.5", "12",  "300", "1e-12",   "1e12",
                                      "1e15", "-1", "",    "nan", "1/3", "200", "<b>&é %s"};
  if (!gtk_editable_get_editable(field))
    return;
  const char *text = monkey_pick_from(monkey, texts);
  monkey_note("  type %s", text);
  gtk_widget_grab_focus(field);
  gtk_editable_set_text(field, text);
  g_signal_emit_by_name(field, "activate");
}

static void edit_text(Monkey *monkey, gpointer view) {
  static const char *const texts[] = {
      "1",         "-",           "(",           "*2",           "é<&",    "\n",
      "\nz'=-z\n", "\npar q=2\n", "\naux s=t\n", "\nwiener w\n", "+sin(t)"};
  if (!gtk_text_view_get_editable(view))
    return;
  GtkTextBuffer *buffer = gtk_text_view_get_buffer(view);
  GtkTextIter at;
  gtk_text_buffer_get_iter_at_offset(
      buffer, &at, (int)monkey_roll(monkey, gtk_text_buffer_get_char_count(buffer) + 1));
  if (monkey_roll(monkey, 3))
    gtk_text_iter_forward_to_line_end(&at);
  if (monkey_roll(monkey, 4))
    gtk_text_buffer_insert_interactive(buffer, &at, monkey_pick_from(monkey, texts), -1, TRUE);
  else
    gtk_text_buffer_backspace(buffer, &at, TRUE, TRUE);
}

static void choose_item(Monkey *monkey, gpointer chooser) {
  g_autoptr(GListModel) items = NULL;
  g_object_get(chooser, "model", &items, NULL);
  if (items && g_list_model_get_n_items(items) > 0)
    g_object_set(chooser, "selected", monkey_roll(monkey, g_list_model_get_n_items(items)), NULL);
}

static void hover(Monkey *monkey, gpointer chart) {
  g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(chart);
  double x = monkey_roll(monkey, gtk_widget_get_width(chart) + 1);
  double y = monkey_roll(monkey, gtk_widget_get_height(chart) + 1);
  for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
    g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
    if (GTK_IS_EVENT_CONTROLLER_MOTION(controller)) {
      g_signal_emit_by_name(controller, "motion", x, y);
      monkey_pause(20);
      g_signal_emit_by_name(controller, "leave");
    }
  }
}

static void scroll(Monkey *monkey, gpointer scrolled) {
  GtkAdjustment *place = gtk_scrolled_window_get_vadjustment(scrolled);
  gtk_adjustment_set_value(place, gtk_adjustment_get_upper(place) * monkey_roll(monkey, 4) / 4);
}

static void click(G_GNUC_UNUSED Monkey *monkey, gpointer button) {
  g_signal_emit_by_name(button, "clicked");
}

static void activate(G_GNUC_UNUSED Monkey *monkey, gpointer widget) {
  gtk_widget_activate(widget);
}

static void dismiss(G_GNUC_UNUSED Monkey *monkey, gpointer popover) {
  gtk_popover_popdown(popover);
}

typedef void (*Use)(Monkey *monkey, gpointer widget);

static Use use_of(GtkWidget *widget) {
  const struct {
    GType type;
    Use use;
  } uses[] = {{GTK_TYPE_SCALE, drag},
              {GTK_TYPE_TEXT, type_value},
              {GTK_TYPE_TEXT_VIEW, edit_text},
              {GTK_TYPE_DROP_DOWN, choose_item},
              {ADW_TYPE_COMBO_ROW, choose_item},
              {LH_TYPE_CHART, hover},
              {GTK_TYPE_SCROLLED_WINDOW, scroll},
              {GTK_TYPE_BUTTON, click},
              {GTK_TYPE_CHECK_BUTTON, activate},
              {GTK_TYPE_SWITCH, activate},
              {GTK_TYPE_EXPANDER, activate},
              {GTK_TYPE_LIST_BOX_ROW, activate},
              {GTK_TYPE_FLOW_BOX_CHILD, activate},
              {GTK_TYPE_POPOVER, dismiss}};
  for (guint i = 0; i < G_N_ELEMENTS(uses); i++)
    if (G_TYPE_CHECK_INSTANCE_TYPE(widget, uses[i].type))
      return uses[i].use;
  return NULL;
}

/* An open popover takes all input. */
static GPtrArray *reachable_widgets(gpointer window) {
  g_autoptr(GPtrArray) widgets = monkey_widgets(window, TRUE);
  for (guint i = widgets->len; i-- > 0;)
    if (GTK_IS_POPOVER(widgets->pdata[i]))
      return monkey_widgets(widgets->pdata[i], TRUE);
  return g_steal_pointer(&widgets);
}

/* Not scrolled away, covered or yet to be laid out. */
static gboolean is_in_sight(GtkWidget *widget) {
  GtkWidget *surface = GTK_WIDGET(gtk_widget_get_native(widget));
  double x, y;
  if (widget == surface)
    return TRUE;
  if (!gtk_widget_translate_coordinates(widget, surface, gtk_widget_get_width(widget) / 2.0,
                                        gtk_widget_get_height(widget) / 2.0, &x, &y))
    return FALSE;
  GtkWidget *hit = gtk_widget_pick(surface, x, y, GTK_PICK_DEFAULT);
  return hit && (hit == widget || gtk_widget_is_ancestor(hit, widget));
}

gboolean monkey_use_widget(Monkey *monkey) {
  GtkWindow *dialog = monkey_dialog(monkey);
  g_autoptr(GPtrArray) widgets = reachable_widgets(dialog ? dialog : GTK_WINDOW(monkey->window));
  g_autoptr(GPtrArray) controls = g_ptr_array_new();
  for (guint i = 0; i < widgets->len; i++)
    if (use_of(widgets->pdata[i]) && is_in_sight(widgets->pdata[i]))
      g_ptr_array_add(controls, widgets->pdata[i]);
  g_autoptr(GtkWidget) control = NULL;
  if (!g_set_object(&control, monkey_pick(monkey, controls)))
    return FALSE;
  g_ptr_array_set_size(widgets, 0); /* Our references must not keep a dialog's widgets alive. */

  monkey_note_widget("use", control);
  use_of(control)(monkey, control);
  return TRUE;
}
