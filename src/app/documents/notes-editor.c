#include "app/documents/notes-editor.h"

#include "app/widgets.h"

struct _LhNotesEditor {
  AdwWindow parent;
  GtkEditable *title;
  GtkTextBuffer *notes, *try_this;
  LhWindow *window;
};

G_DEFINE_FINAL_TYPE(LhNotesEditor, lh_notes_editor, ADW_TYPE_WINDOW)

/* Text that the user left alone stays exactly as it was. */
static void replace(char **text, gpointer field) {
  g_autofree char *typed = NULL;
  g_object_get(field, "text", &typed, NULL);
  if (g_strcmp0(*text, typed) == 0)
    return;
  g_free(*text);
  *text = *g_strstrip(typed) ? g_steal_pointer(&typed) : NULL;
}

static void apply(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                  G_GNUC_UNUSED GVariant *parameter) {
  LhNotesEditor *self = LH_NOTES_EDITOR(widget);
  LhSession *session = lh_window_session(self->window);
  LhScenario *draft = lh_session_draft(session);
  replace(&draft->title, self->title);
  replace(&draft->notes, self->notes);
  replace(&draft->try_this, self->try_this);
  lh_session_commit(session, draft);
  g_action_group_change_action_state(G_ACTION_GROUP(self->window), "notes",
                                     g_variant_new_boolean(TRUE));
  gtk_window_close(GTK_WINDOW(self));
}

void lh_notes_editor_show(LhWindow *window) {
  const LhScenario *scenario = lh_session_scenario(lh_window_session(window));
  LhNotesEditor *self = g_object_new(LH_TYPE_NOTES_EDITOR, "transient-for", window, NULL);
  self->window = window;
  gtk_editable_set_text(self->title, scenario->title ? scenario->title : "");
  gtk_text_buffer_set_text(self->notes, scenario->notes ? scenario->notes : "", -1);
  gtk_text_buffer_set_text(self->try_this, scenario->try_this ? scenario->try_this : "", -1);
  gtk_window_present(GTK_WINDOW(self));
  gtk_widget_grab_focus(GTK_WIDGET(self->title));
}

static void lh_notes_editor_class_init(LhNotesEditorClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  gtk_widget_class_install_action(widget_class, "notes.apply", NULL, apply);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/notes-editor.ui");
  gtk_widget_class_bind_template_child(widget_class, LhNotesEditor, title);
  gtk_widget_class_bind_template_child(widget_class, LhNotesEditor, notes);
  gtk_widget_class_bind_template_child(widget_class, LhNotesEditor, try_this);
}

static void lh_notes_editor_init(LhNotesEditor *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}
