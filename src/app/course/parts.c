#include "app/course/parts.h"

#include "app/chart.h"
#include "app/number-entry.h"
#include "app/widgets.h"

static gpointer add(gpointer box, GtkWidget *widget, const char *style) {
  g_auto(GStrv) classes = g_strsplit(style ? style : "", " ", 0);
  for (char **class = classes; *class; class ++)
    gtk_widget_add_css_class(widget, *class);
  if (box)
    gtk_box_append(box, widget);
  return widget;
}

gpointer lh_add_box(gpointer box, GtkOrientation orientation, int spacing, const char *style) {
  return add(box, gtk_box_new(orientation, spacing), style);
}

GtkLabel *lh_add_text(gpointer box, const char *text, const char *style) {
  return add(box, g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0F, NULL), style);
}

GtkLabel *lh_add_paragraph(gpointer box, const char *text, const char *style) {
  GtkLabel *label = lh_add_text(box, text, style);
  g_object_set(label, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "yalign", 0.0F, NULL);
  return label;
}

static glong offset_of(gpointer entry) {
  return (glong)GPOINTER_TO_SIZE(g_object_get_data(entry, "offset"));
}

static void show_setting(LhNumberEntry *entry, LhSession *session) {
  lh_number_entry_set_value(
      entry, G_STRUCT_MEMBER(double, lh_session_scenario(session), offset_of(entry)));
}

static void commit_setting(LhSession *session, double value, LhNumberEntry *entry) {
  LhScenario *draft = lh_session_draft(session);
  G_STRUCT_MEMBER(double, draft, offset_of(entry)) = value;
  lh_session_commit(session, draft);
}

GtkWidget *lh_add_setting_at(gpointer box, LhSession *session, const char *name, gsize offset) {
  LhParameter setting = *lh_scenario_describe(&(LhScenario){.model = &lh_lotka_volterra}, name);
  setting.symbol = NULL; /* so that it is spoken of by its title */
  GtkWidget *entry = lh_number_entry_new(&setting);
  g_object_set_data(G_OBJECT(entry), "offset", GSIZE_TO_POINTER(offset));
  gtk_widget_set_tooltip_text(entry, lh_translate(setting.help));
  lh_connect(session, "changed", show_setting, entry);
  lh_connect(entry, "entered", commit_setting, session);
  show_setting(LH_NUMBER_ENTRY(entry), session);
  return add(box, entry, NULL);
}

void lh_print(GtkLabel *label, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *text = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  lh_set_text(label, g_strchomp(text));
  gtk_widget_set_visible(GTK_WIDGET(label), *text != '\0');
}

void lh_show_variable(GtkLabel *label, const LhScenario *scenario, guint variable) {
  LhStyle style = lh_widget_style(GTK_WIDGET(label));
  LhColour colour = lh_style_variable(&style, variable);
  g_autofree char *markup = g_markup_printf_escaped(
      "<span color='#%02x%02x%02x' weight='bold'>%s</span>", (guint)(255 * colour.red),
      (guint)(255 * colour.green), (guint)(255 * colour.blue),
      lh_scenario_variable_title(scenario, variable));
  if (!g_str_equal(markup, gtk_label_get_label(label)))
    gtk_label_set_markup(label, markup);
}
