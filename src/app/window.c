#include "app/window.h"

#include "app/first-fonts.h"
#include "app/menus.h"
#include "app/toast.h"
#include "app/widgets.h"
#include "app/worker.h"

#include <glib/gi18n.h>
#include <stdlib.h>

struct _LhWindow {
  AdwApplicationWindow parent;
  LhSession *session;
  LhStage *stage;
  LhSidebar *sidebar;
  LhPlots *plots;
};

G_DEFINE_FINAL_TYPE(LhWindow, lh_window, ADW_TYPE_APPLICATION_WINDOW)

#define LH_ENTRY(id) extern const LhFeature lh_feature_##id;
#include "features.inc"
#undef LH_ENTRY

static int by_order(const void *a, const void *b) {
  return ((const LhFeature *)a)->order - ((const LhFeature *)b)->order;
}

static void attach_features(LhWindow *self) {
  LhFeature features[] = {
#define LH_ENTRY(id) lh_feature_##id,
#include "features.inc" // NOLINT(readability-duplicate-include): once to declare, once to list
  };
  qsort(features, G_N_ELEMENTS(features), sizeof features[0], by_order);
  for (guint i = 0; i < G_N_ELEMENTS(features); i++)
    features[i].attach(self);
}

gpointer lh_window_part(LhWindow *self, const char *id) {
  GObject *part = gtk_widget_get_template_child(GTK_WIDGET(self), LH_TYPE_WINDOW, id);
  g_assert(part != NULL);
  return part;
}

static void add_property_action(LhWindow *self, const char *name, const char *part,
                                const char *property) {
  g_autoptr(GPropertyAction) action =
      g_property_action_new(name, lh_window_part(self, part), property);
  g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(action));
}

/* GTK cannot place a popover whose button is off the screen. The sidebar's own slide away with it,
 * and as it comes out it pushes the content aside before that is made narrower. */
static void on_sidebar_slid(AdwFlap *flap) {
  lh_close_popovers(adw_flap_get_reveal_flap(flap) ? adw_flap_get_content(flap)
                                                   : adw_flap_get_flap(flap));
}

static gboolean add_sidebar_action(GtkWidget *window, G_GNUC_UNUSED GdkFrameClock *clock,
                                   G_GNUC_UNUSED gpointer data) {
  if (gtk_widget_get_visible(adw_flap_get_flap(lh_window_part(LH_WINDOW(window), "flap"))))
    add_property_action(LH_WINDOW(window), "sidebar", "flap", "reveal-flap");
  return G_SOURCE_REMOVE;
}

/* AdwFlap divides by the sidebar's width to slide it. There is none in a presentation, nor before
 * the frame that lays it out. */
static void offer_sidebar(LhWindow *self) {
  g_action_map_remove_action(G_ACTION_MAP(self), "sidebar");
  gtk_widget_add_tick_callback(GTK_WIDGET(self), add_sidebar_action, NULL, NULL);
}

static gboolean drop_hidden_focus(gpointer window) {
  GtkWidget *focus = gtk_window_get_focus(window);
  if (focus && GTK_IS_TEXT(focus) && !gtk_widget_get_mapped(focus))
    gtk_window_set_focus(window, NULL);
  return G_SOURCE_REMOVE;
}

/* GTK can hand the focus to a field in a closed popover or panel, which would then take the typing.
 * The check waits, since a popover may be about to open. */
static void on_focus_moved(GtkWindow *window) {
  GtkWidget *focus = gtk_window_get_focus(window);
  if (focus && !gtk_widget_get_mapped(focus))
    g_idle_add_full(G_PRIORITY_HIGH, drop_hidden_focus, g_object_ref(window), g_object_unref);
}

/* GTK delivers the pointer's motion and then paints, with no turn of the main loop between. */
static void on_realize(GtkWidget *window) {
  lh_connect(gtk_widget_get_frame_clock(window), "before-paint", lh_workers_catch_up, window);
}

LhWindow *lh_window_new(GtkApplication *application, LhStep first) {
  LhWindow *self = g_object_new(LH_TYPE_WINDOW, "application", application, NULL);
  self->session = lh_session_new(first);
  self->stage = lh_stage_new(self->session, GTK_WIDGET(self));
  self->sidebar = LH_SIDEBAR(lh_sidebar_new(self->session));
  self->plots = LH_PLOTS(lh_plots_new(self->stage));
  gtk_stack_add_named(lh_window_part(self, "side_stack"), GTK_WIDGET(self->sidebar), "sliders");
  gtk_stack_add_named(lh_window_part(self, "plot_stack"), GTK_WIDGET(self->plots), "plots");
  lh_menu_attach(lh_window_part(self, "main_button"), lh_window_part(self, "main_menu"));
  lh_menu_attach(lh_window_part(self, "export_button"), lh_window_part(self, "export_menu"));
  offer_sidebar(self);
  lh_connect(adw_flap_get_flap(lh_window_part(self, "flap")), "notify::visible", offer_sidebar,
             self);
  g_signal_connect(lh_window_part(self, "flap"), "notify::reveal-progress",
                   G_CALLBACK(on_sidebar_slid), NULL);
  add_property_action(self, "page", "pages", "visible-child-name");
  g_signal_connect(self, "notify::focus-widget", G_CALLBACK(on_focus_moved), NULL);
  g_signal_connect(self, "realize", G_CALLBACK(on_realize), NULL);
  attach_features(self);
  lh_first_fonts_adopt();
  gtk_widget_grab_focus(GTK_WIDGET(lh_plots_phase_chart(self->plots)));
  return self;
}

/* AdwFlap cannot slide a sidebar that a presentation has taken away. */
void lh_window_reveal_sidebar(LhWindow *self) {
  AdwFlap *flap = lh_window_part(self, "flap");
  if (gtk_widget_get_visible(adw_flap_get_flap(flap)))
    adw_flap_set_reveal_flap(flap, TRUE);
}

LhSession *lh_window_session(LhWindow *self) {
  return self->session;
}

LhStage *lh_window_stage(LhWindow *self) {
  return self->stage;
}

LhSidebar *lh_window_sidebar(LhWindow *self) {
  return self->sidebar;
}

LhPlots *lh_window_plots(LhWindow *self) {
  return self->plots;
}

void lh_window_add_page(LhWindow *self, GtkWidget *page, const char *name, const char *title,
                        const char *icon, const char *view) {
  adw_view_stack_add_titled_with_icon(lh_window_part(self, "pages"), page, name, title, icon);
  lh_page_set_view(page, view);
}

void lh_page_set_view(GtkWidget *page, const char *view) {
  g_object_set_data_full(G_OBJECT(page), "view", g_strdup(view), g_free);
}

const char *lh_window_view(LhWindow *self) {
  GtkWidget *shown[] = {adw_view_stack_get_visible_child(lh_window_part(self, "pages")),
                        gtk_stack_get_visible_child(lh_window_part(self, "plot_stack"))};
  for (guint i = 0; i < G_N_ELEMENTS(shown); i++) {
    const char *view = g_object_get_data(G_OBJECT(shown[i]), "view");
    if (view)
      return view;
  }
  return "both";
}

AdwToast *lh_window_toast(LhWindow *self, const char *text) {
  return lh_toast(lh_window_part(self, "toasts"), text);
}

void lh_window_alert(LhWindow *self, const char *heading, const char *body) {
  GtkWidget *dialog = adw_message_dialog_new(GTK_WINDOW(self), heading, body);
  adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
  adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), "close");
  gtk_window_present(GTK_WINDOW(dialog));
}

static GSimpleAction *find_action(LhWindow *self, const char *name) {
  return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name));
}

void lh_window_set_enabled(LhWindow *self, const char *action, gboolean enabled) {
  g_simple_action_set_enabled(find_action(self, action), enabled);
}

void lh_window_set_state(LhWindow *self, const char *action, GVariant *state) {
  g_simple_action_set_state(find_action(self, action), state);
}

/* Disposing of the session first means that nothing half taken down hears from it. */
static void lh_window_dispose(GObject *object) {
  LhWindow *self = LH_WINDOW(object);
  g_object_run_dispose(G_OBJECT(self->session));
  g_object_run_dispose(G_OBJECT(self->stage));
  G_OBJECT_CLASS(lh_window_parent_class)->dispose(object);
}

static void lh_window_finalize(GObject *object) {
  LhWindow *self = LH_WINDOW(object);
  g_object_unref(self->stage);
  g_object_unref(self->session);
  G_OBJECT_CLASS(lh_window_parent_class)->finalize(object);
}

static void lh_window_class_init(LhWindowClass *class) {
  static const char *const parts[] = {
      "toasts",      "header",      "header_start",  "header_end", "recent_menu",  "flap",
      "side_stack",  "editor_slot", "pages",         "headline",   "verdict",      "spinner",
      "notices",     "plot_stack",  "toolbar",       "details",    "page_overlay", "explore",
      "main_button", "main_menu",   "export_button", "export_menu"};
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_window_dispose;
  G_OBJECT_CLASS(class)->finalize = lh_window_finalize;
  lh_mend_button_names();
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/window.ui");
  for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
    gtk_widget_class_bind_template_child_full(widget_class, parts[i], FALSE, 0);
}

static void lh_window_init(LhWindow *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}
