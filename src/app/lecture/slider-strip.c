#include "app/lecture/slider-strip.h"

#include "app/lecture/modes.h"
#include "app/lecture/presented.h"
#include "app/tipping/band.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

#define MOST_COLUMNS 3
#define MOST_SLIDERS 9 /* more would leave no room for the plots */

struct _LhSliderStrip {
  GtkGrid parent;
  LhWindow *window;
  GStrv shown;
};

G_DEFINE_FINAL_TYPE(LhSliderStrip, lh_slider_strip, GTK_TYPE_GRID)

static GStrv picked_in(LhSession *session) {
  return lh_presented_sliders(lh_session_scenario(session), lh_session_origin(session)->scenario);
}

/* A comparison turns on K and κ, so it shows them whatever was picked. */
static GStrv wanted_names(LhSliderStrip *self) {
  static const char *const compared[] = {"K", "kappa"};
  g_auto(GStrv) picked = picked_in(lh_window_session(self->window));
  g_autoptr(GStrvBuilder) names = g_strv_builder_new();
  for (guint i = 0; picked[i] && i < MOST_SLIDERS; i++)
    g_strv_builder_add(names, picked[i]);
  for (guint i = 0; i < G_N_ELEMENTS(compared) && lh_mode_is_on(self->window, "compare"); i++)
    if (!g_strv_contains((const char *const *)picked, compared[i]))
      g_strv_builder_add(names, compared[i]);
  return g_strv_builder_end(names);
}

static void fill(LhSliderStrip *self) {
  LhSession *session = lh_window_session(self->window);
  if (self->shown && lh_session_in_gesture(session))
    return;
  g_auto(GStrv) names = wanted_names(self);
  if (self->shown && g_strv_equal((const char *const *)names, (const char *const *)self->shown))
    return;
  for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(self)));)
    gtk_grid_remove(GTK_GRID(self), child);
  int count = (int)g_strv_length(names), columns = count == 4 ? 2 : MOST_COLUMNS;
  for (int i = 0; i < count; i++) {
    GtkWidget *slider = lh_slider_new(session, names[i]);
    lh_slider_add_outcomes(LH_SLIDER(slider), lh_window_stage(self->window));
    gtk_widget_set_valign(slider, GTK_ALIGN_END); /* tracks are level if a title takes two lines */
    gtk_grid_attach(GTK_GRID(self), slider, i % columns, i / columns, 1, 1);
  }
  gtk_widget_set_visible(GTK_WIDGET(self), count > 0);
  g_strfreev(self->shown);
  self->shown = g_steal_pointer(&names);
}

GtkWidget *lh_slider_strip_new(LhWindow *window) {
  LhSliderStrip *self = g_object_new(LH_TYPE_SLIDER_STRIP, "column-homogeneous", TRUE, NULL);
  self->window = window;
  lh_connect(lh_window_session(window), "changed", fill, self);
  lh_connect(lh_window_session(window), "released", fill, self);
  lh_connect(g_action_map_lookup_action(G_ACTION_MAP(window), "compare"), "notify::state", fill,
             self);
  fill(self);
  return GTK_WIDGET(self);
}

static void lh_slider_strip_finalize(GObject *object) {
  g_strfreev(LH_SLIDER_STRIP(object)->shown);
  G_OBJECT_CLASS(lh_slider_strip_parent_class)->finalize(object);
}

static void lh_slider_strip_class_init(LhSliderStripClass *class) {
  G_OBJECT_CLASS(class)->finalize = lh_slider_strip_finalize;
}

static void lh_slider_strip_init(LhSliderStrip *self) {
  gtk_widget_add_css_class(GTK_WIDGET(self), "slider-strip");
}

/* The picker. Each check box has its slider's name as its widget name. */

static gboolean is_ticked(GtkWidget *check) {
  return gtk_check_button_get_active(GTK_CHECK_BUTTON(check));
}

static void limit_choice(GtkWidget *list) {
  guint count = 0;
  for (GtkWidget *check = gtk_widget_get_first_child(list); check;
       check = gtk_widget_get_next_sibling(check))
    count += is_ticked(check);
  for (GtkWidget *check = gtk_widget_get_first_child(list); check;
       check = gtk_widget_get_next_sibling(check))
    gtk_widget_set_sensitive(check, count < MOST_SLIDERS || is_ticked(check));
}

static void on_ticked(LhSession *session, GtkWidget *ticked) {
  GtkWidget *list = gtk_widget_get_parent(ticked);
  g_autoptr(GStrvBuilder) names = g_strv_builder_new();
  for (GtkWidget *check = gtk_widget_get_first_child(list); check;
       check = gtk_widget_get_next_sibling(check))
    if (is_ticked(check))
      g_strv_builder_add(names, gtk_widget_get_name(check));
  LhScenario *draft = lh_session_draft(session);
  g_strfreev(draft->presented);
  draft->presented = g_strv_builder_end(names);
  lh_session_commit(session, draft);
  limit_choice(list);
}

static void list_choices(LhSession *session, GtkPopover *popover) {
  const LhScenario *scenario = lh_session_scenario(session);
  g_auto(GStrv) names = lh_presentable_sliders(scenario);
  g_auto(GStrv) picked = picked_in(session);
  GtkWidget *list = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
  for (char **name = names; *name; name++) {
    const LhParameter *parameter = lh_scenario_describe(scenario, *name);
    g_autofree char *label =
        g_strdup_printf("%s  %s", parameter->symbol, lh_translate(parameter->title));
    GtkWidget *check = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", label, "name", *name, "active",
                                    g_strv_contains((const char *const *)picked, *name), NULL);
    lh_connect(check, "toggled", on_ticked, session);
    gtk_box_append(GTK_BOX(list), check);
  }
  limit_choice(list);
  gtk_scrolled_window_set_child(GTK_SCROLLED_WINDOW(gtk_popover_get_child(popover)), list);
  gtk_widget_grab_focus(gtk_widget_get_first_child(list));
}

GtkWidget *lh_slider_picker_new(LhSession *session) {
  GtkWidget *scroller =
      g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                   "propagate-natural-height", TRUE, "max-content-height", 480, NULL);
  GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "child", scroller, NULL);
  lh_connect(popover, "show", list_choices, session);
  return popover;
}
