#include "app/desktop/help-window.h"

#include "app/chart.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

#define INK (-1)
#define MUTED (-2)
#define START_HUE 3 /* as in the phase plane */

/* A mark in the phase plane, and what it means. */
typedef struct {
  const char *name, *meaning;
  int hue;       /* of the style's, or INK or MUTED */
  double weight; /* 0 for no line */
  LhDash dash;
  LhMarker marker;
} Mark;

static const Mark marks[] = {
    {N_("Start"), N_("Where the run begins. Click or drag to move it."), START_HUE,
     .marker = LH_MARKER_DIAMOND},
    {N_("Orbit"), N_("The path that the populations take. Each lap is one boom and bust."), INK, 1,
     .marker = LH_MARKER_ARROW},
    {N_("Flow"), N_("The way that the populations would move from there."), MUTED, 0.5,
     .marker = LH_MARKER_ARROW},
    {N_("Hares steady"), N_("The hares’ nullcline: on it, they neither rise nor fall."), 0, 0.8,
     .dash = LH_SOLID},
    {N_("Lynx steady"), N_("The same for lynx. Where the two cross, nothing changes."), 1, 0.8,
     .dash = LH_DASHED},
    {N_("Stable"), N_("A balance that the populations return to."), INK, .marker = LH_MARKER_DISC},
    {N_("Unstable"), N_("A balance that the least disturbance ends."), INK,
     .marker = LH_MARKER_RING},
    {N_("Saddle"), N_("It draws orbits in one way and sends them out another."), INK,
     .marker = LH_MARKER_HALF},
    {N_("Centre"), N_("Orbits circle it for ever, neither closing in nor leaving."), INK,
     .marker = LH_MARKER_TARGET},
};

static void draw_mark(LhChart *chart, LhCanvas *canvas, gpointer data) {
  const Mark *mark = data;
  const LhStyle *style = canvas->style;
  LhColour colour = mark->hue == INK     ? style->ink
                    : mark->hue == MUTED ? style->rule
                                         : style->hues[mark->hue];
  LhRect bounds = lh_chart_bounds(chart);
  LhPoint middle = {bounds.width / 2, bounds.height / 2};
  if (mark->weight > 0)
    lh_canvas_line(canvas, (LhPoint){0, middle.y}, (LhPoint){bounds.width, middle.y},
                   (LhStroke){colour, mark->weight, mark->dash});
  if (mark->marker)
    lh_canvas_marker(canvas, middle, mark->marker, (mark->hue == MUTED ? 0.35 : 0.5) * style->em,
                     colour);
}

static GtkWidget *new_row(const Mark *mark) {
  GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title", _(mark->name),
                                "subtitle", _(mark->meaning), NULL);
  GtkWidget *sample = lh_chart_new(_(mark->name));
  gtk_widget_set_size_request(sample, 36, 24);
  g_object_set(sample, "hexpand", FALSE, "vexpand", FALSE, "valign", GTK_ALIGN_CENTER, NULL);
  g_signal_connect(sample, "draw", G_CALLBACK(draw_mark), (gpointer)mark);
  adw_action_row_add_prefix(ADW_ACTION_ROW(row), sample);
  return row;
}

GtkWindow *lh_help_window_new(LhWindow *window) {
  g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(LH_RESOURCES "/ui/help.ui");
  GtkWindow *help = GTK_WINDOW(gtk_builder_get_object(builder, "help"));
  AdwPreferencesGroup *key = ADW_PREFERENCES_GROUP(gtk_builder_get_object(builder, "key"));
  for (guint i = 0; i < G_N_ELEMENTS(marks); i++)
    adw_preferences_group_add(key, new_row(&marks[i]));
  gtk_window_set_transient_for(help, GTK_WINDOW(window));
  gtk_window_set_default_size(help, 640,
                              CLAMP(gtk_widget_get_height(GTK_WIDGET(window)) - 80, 400, 720));
  return help;
}
