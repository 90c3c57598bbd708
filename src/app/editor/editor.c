#include "app/editor/editor.h"

#include "app/chart.h"
#include "app/editor/markings.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

#define TYPING_PAUSE 180 /* milliseconds */

struct _LhEditor {
  AdwBin parent;
  GtkTextView *view;
  GtkButton *status;
  GtkLabel *message;
  GtkImage *icon;

  LhSession *session;
  const LhModel *model; /* the scenario's, when `good_text` was set */
  char *good_text;      /* the last text that was shown or applied without an error */
  GArray *remarks;
  gboolean busy; /* the change being heard of is our own */
  guint timer;
};

G_DEFINE_FINAL_TYPE(LhEditor, lh_editor, ADW_TYPE_BIN)

static char *current_text(LhEditor *self) {
  char *text;
  g_object_get(gtk_text_view_get_buffer(self->view), "text", &text, NULL);
  return text;
}

/* The error if there is one, or else the first warning, or NULL. */
static const LhRemark *chief_remark(LhEditor *self) {
  for (guint i = 0; i < self->remarks->len; i++)
    if (g_array_index(self->remarks, LhRemark, i).is_error)
      return &g_array_index(self->remarks, LhRemark, i);
  return self->remarks->len ? &g_array_index(self->remarks, LhRemark, 0) : NULL;
}

static gboolean has_error(LhEditor *self) {
  const LhRemark *remark = chief_remark(self);
  return remark && remark->is_error;
}

static void show_remarks(LhEditor *self) {
  const LhRemark *remark = chief_remark(self);
  LhStyle style = lh_widget_style(GTK_WIDGET(self));
  lh_mark_equations(gtk_text_view_get_buffer(self->view), &style, self->model, self->remarks);

  g_autofree char *message = remark
                                 ? g_strdup_printf(_("Line %u: %s"), remark->line, remark->message)
                                 : g_strdup(_("The plots and sliders follow as you type."));
  const char *mood = !remark ? "dim-label" : remark->is_error ? "error" : "warning";
  lh_set_text(self->message, message);
  lh_set_label(self->status, message);
  gtk_widget_set_visible(GTK_WIDGET(self->icon), remark != NULL);
  gtk_widget_set_can_target(GTK_WIDGET(self->status), remark != NULL);
  gtk_widget_set_css_classes(GTK_WIDGET(self->status),
                             (const char *[]){"flat", "status", mood, NULL});
}

static void accept_text(LhEditor *self, char *text) {
  g_free(self->good_text);
  self->good_text = text;
  g_clear_pointer(&self->model, lh_model_unref);
  self->model = lh_model_ref(lh_session_scenario(self->session)->model);
}

static gboolean apply(gpointer data) {
  LhEditor *self = data;
  g_clear_handle_id(&self->timer, g_source_remove);
  g_autofree char *text = current_text(self);
  g_autoptr(LhScenario) draft = lh_session_draft(self->session);
  g_array_set_size(self->remarks, 0);
  if (lh_scenario_apply_equations(draft, text, self->good_text, self->remarks, NULL)) {
    self->busy = TRUE;
    lh_session_nudge(self->session, g_steal_pointer(&draft), self);
    self->busy = FALSE;
    accept_text(self, g_steal_pointer(&text));
  }
  show_remarks(self);
  return G_SOURCE_REMOVE;
}

static void on_typed(LhEditor *self) {
  if (self->busy)
    return;
  g_clear_handle_id(&self->timer, g_source_remove);
  self->timer = g_timeout_add(TYPING_PAUSE, apply, self);
}

/* Replaces only the part that differs, so that the cursor and the scrolling stay. */
static void replace_text(GtkTextBuffer *buffer, const char *old, const char *fresh) {
  const char *old_end = old + strlen(old), *fresh_end = fresh + strlen(fresh);
  GtkTextIter start, end;
  gtk_text_buffer_get_bounds(buffer, &start, &end);
  for (; *old && g_utf8_get_char(old) == g_utf8_get_char(fresh);
       gtk_text_iter_forward_char(&start)) {
    old = g_utf8_next_char(old);
    fresh = g_utf8_next_char(fresh);
  }
  while (old_end > old && fresh_end > fresh &&
         g_utf8_get_char(g_utf8_prev_char(old_end)) ==
             g_utf8_get_char(g_utf8_prev_char(fresh_end))) {
    old_end = g_utf8_prev_char(old_end);
    fresh_end = g_utf8_prev_char(fresh_end);
    gtk_text_iter_backward_char(&end);
  }
  gtk_text_buffer_begin_irreversible_action(buffer);
  gtk_text_buffer_delete(buffer, &start, &end);
  gtk_text_buffer_insert(buffer, &start, fresh, (int)(fresh_end - fresh));
  gtk_text_buffer_end_irreversible_action(buffer);
}

/* Even behind a hidden sidebar: that is mapped in the middle of a layout, when new text would
 * leave the scrollbar without a place. */
static void follow_scenario(LhEditor *self) {
  const LhScenario *scenario = lh_session_scenario(self->session);
  gboolean unfinished = self->timer || has_error(self);
  if (self->busy || !gtk_widget_is_visible(GTK_WIDGET(self)) ||
      (unfinished && scenario->model == self->model))
    return;
  g_autofree char *old = current_text(self);
  g_clear_handle_id(&self->timer, g_source_remove);
  accept_text(self, lh_scenario_equations(scenario));
  if (!unfinished && g_str_equal(old, self->good_text))
    return;

  GtkTextBuffer *buffer = gtk_text_view_get_buffer(self->view);
  self->busy = TRUE;
  replace_text(buffer, old, self->good_text);
  self->busy = FALSE;
  if (!*old) {
    GtkTextIter start;
    gtk_text_buffer_get_start_iter(buffer, &start);
    gtk_text_buffer_place_cursor(buffer, &start);
  }
  g_array_set_size(self->remarks, 0);
  lh_scenario_free(lh_typed_scenario_new(self->good_text, self->remarks, NULL));
  show_remarks(self);
}

static void on_style_changed(LhEditor *self) {
  if (self->model)
    show_remarks(self);
}

static void go_to_remark(LhEditor *self) {
  GtkTextIter start, end;
  GtkTextBuffer *buffer = gtk_text_view_get_buffer(self->view);
  if (!chief_remark(self))
    return;
  lh_remark_bounds(buffer, chief_remark(self), &start, &end);
  gtk_text_buffer_select_range(buffer, &start, &end);
  gtk_text_view_scroll_to_iter(self->view, &start, 0.1, FALSE, 0, 0);
  gtk_widget_grab_focus(GTK_WIDGET(self->view));
}

static gboolean explain_remark(LhEditor *self, int x, int y, G_GNUC_UNUSED gboolean by_keyboard,
                               GtkTooltip *tooltip) {
  GtkTextIter here, start, end;
  gtk_text_view_window_to_buffer_coords(self->view, GTK_TEXT_WINDOW_WIDGET, x, y, &x, &y);
  if (!gtk_text_view_get_iter_at_location(self->view, &here, x, y))
    return FALSE;
  for (guint i = 0; i < self->remarks->len; i++) {
    const LhRemark *remark = &g_array_index(self->remarks, LhRemark, i);
    lh_remark_bounds(gtk_text_view_get_buffer(self->view), remark, &start, &end);
    if (gtk_text_iter_in_range(&here, &start, &end)) {
      gtk_tooltip_set_text(tooltip, remark->message);
      return TRUE;
    }
  }
  return FALSE;
}

GtkWidget *lh_editor_new(LhSession *session) {
  LhEditor *self = g_object_new(LH_TYPE_EDITOR, NULL);
  self->session = g_object_ref(session);
  lh_connect(session, "changed", follow_scenario, self);
  return GTK_WIDGET(self);
}

gboolean lh_editor_finish(LhEditor *self) {
  if (self->timer)
    apply(self);
  return !has_error(self);
}

static gboolean lh_editor_grab_focus(GtkWidget *widget) {
  follow_scenario(LH_EDITOR(widget));
  return gtk_widget_grab_focus(GTK_WIDGET(LH_EDITOR(widget)->view));
}

static void lh_editor_dispose(GObject *object) {
  LhEditor *self = LH_EDITOR(object);
  g_clear_handle_id(&self->timer, g_source_remove);
  g_clear_pointer(&self->model, lh_model_unref);
  g_clear_pointer(&self->good_text, g_free);
  g_clear_pointer(&self->remarks, g_array_unref);
  g_clear_object(&self->session);
  G_OBJECT_CLASS(lh_editor_parent_class)->dispose(object);
}

static void lh_editor_class_init(LhEditorClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_editor_dispose;
  widget_class->grab_focus = lh_editor_grab_focus;
  gtk_widget_class_set_css_name(widget_class, "editor");
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/editor.ui");
  gtk_widget_class_bind_template_child(widget_class, LhEditor, view);
  gtk_widget_class_bind_template_child(widget_class, LhEditor, status);
  gtk_widget_class_bind_template_child(widget_class, LhEditor, message);
  gtk_widget_class_bind_template_child(widget_class, LhEditor, icon);
}

/* With unhinted metrics, GTK 4.8 shaves the tops off small letters: an f looks like a dagger. */
static void hint_metrics(GtkWidget *view) {
  cairo_font_options_t *options = cairo_font_options_create();
  cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_ON);
  gtk_widget_set_font_options(view, options);
  cairo_font_options_destroy(options);
}

static void lh_editor_init(LhEditor *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  hint_metrics(GTK_WIDGET(self->view));
  self->remarks = lh_remarks_new();
  lh_connect(gtk_text_view_get_buffer(self->view), "changed", on_typed, self);
  lh_connect(self->view, "query-tooltip", explain_remark, self);
  lh_connect(self->status, "clicked", go_to_remark, self);
  lh_connect(self, "map", follow_scenario, self);
  lh_connect(adw_style_manager_get_default(), "notify", on_style_changed, self);
}
