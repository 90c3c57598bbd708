#include "app/course/details.h"

#include "app/course/measure-row.h"
#include "app/course/pages.h"
#include "app/course/parts.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

#define PANEL_SHARE 0.26  /* of the window's height */
#define TALLEST_PANEL 330 /* pixels */

static const struct {
  const char *id, *title;
  GtkWidget *(*build)(LhSpotlight *spotlight);
  gboolean tells; /* gives the answer to a prediction away */
} pages[] = {
    {"measures", N_("Measures"), lh_measures_page_new, TRUE},
    {"stability", N_("Stability"), lh_stability_page_new, TRUE},
    {"method", N_("Method"), lh_method_page_new, FALSE},
};

struct _LhDetails {
  GtkBox parent;
  LhSpotlight *spotlight;
  GtkWidget *tabs, *arrow;
  GtkRevealer *revealer;
  GtkStack *stack;
  GSimpleAction *page_action; /* the window's */
  guint page;
};

G_DEFINE_FINAL_TYPE(LhDetails, lh_details, GTK_TYPE_BOX)

/* Pages are built when first shown. Each scrolls, so that none can resize the plots. */
static void show_page(LhDetails *self) {
  if (!gtk_revealer_get_reveal_child(self->revealer))
    return;
  gboolean withheld = pages[self->page].tells && !lh_spotlight_result(self->spotlight);
  const char *id = withheld ? "withheld" : pages[self->page].id;
  if (!gtk_stack_get_child_by_name(self->stack, id)) {
    GtkWidget *page = withheld ? gtk_label_new(_("Hidden until the run is revealed"))
                               : pages[self->page].build(self->spotlight);
    gtk_widget_add_css_class(page, withheld ? "dim-label" : "details-page");
    GtkWidget *viewport =
        g_object_new(GTK_TYPE_VIEWPORT, "child", page, "scroll-to-focus", TRUE, NULL);
    gtk_stack_add_named(
        self->stack,
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "overlay-scrolling", FALSE, NULL),
        id);
  }
  gtk_stack_set_visible_child_name(self->stack, id);
}

static void fit_panel(LhDetails *self) {
  GtkNative *window = gtk_widget_get_native(GTK_WIDGET(self));
  if (!window)
    return;
  int height = gdk_surface_get_height(gtk_native_get_surface(window));
  gtk_widget_set_size_request(GTK_WIDGET(self->stack), -1,
                              MIN((int)(PANEL_SHARE * height), TALLEST_PANEL));
}

static void follow_window(LhDetails *self) {
  GdkSurface *surface = gtk_native_get_surface(gtk_widget_get_native(GTK_WIDGET(self)));
  lh_connect(surface, "notify::height", fit_panel, self);
  fit_panel(self);
}

static void on_unfolded(LhDetails *self) {
  gboolean open = gtk_revealer_get_reveal_child(self->revealer);
  gtk_widget_set_visible(self->tabs, open);
  gtk_image_set_from_icon_name(GTK_IMAGE(self->arrow),
                               open ? "pan-down-symbolic" : "pan-up-symbolic");
  show_page(self);
}

static void choose_page(LhDetails *self, GVariant *id) {
  for (guint i = 0; i < G_N_ELEMENTS(pages); i++) {
    if (g_str_equal(pages[i].id, g_variant_get_string(id, NULL))) {
      self->page = i;
      g_simple_action_set_state(self->page_action, id);
      gtk_revealer_set_reveal_child(self->revealer, TRUE);
      show_page(self);
    }
  }
}

static void add_row(LhDetails *self) {
  GtkBox *row = lh_add_box(self, GTK_ORIENTATION_HORIZONTAL, 6, "measure-bar");
  gtk_box_append(row, lh_measure_row_new(self->spotlight));
  self->tabs = lh_add_box(row, GTK_ORIENTATION_HORIZONTAL, 2, NULL);
  gtk_widget_set_visible(self->tabs, FALSE);
  for (guint i = 0; i < G_N_ELEMENTS(pages); i++)
    gtk_box_append(GTK_BOX(self->tabs),
                   g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", _(pages[i].title), "has-frame",
                                FALSE, "action-target", g_variant_new_string(pages[i].id),
                                "action-name", "win.details-page", NULL));

  GtkBox *face = lh_add_box(NULL, GTK_ORIENTATION_HORIZONTAL, 4, NULL);
  lh_add_text(face, _("Details"), NULL);
  self->arrow = gtk_image_new_from_icon_name("pan-up-symbolic");
  gtk_box_append(face, self->arrow);
  GtkWidget *toggle = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", face, "has-frame", FALSE,
                                   "action-name", "win.details", NULL);
  lh_set_tooltip(toggle, _("All Measures, Stability and Method"));
  gtk_widget_add_css_class(toggle, "unfold");
  lh_set_label(toggle, _("Details"));
  gtk_box_append(row, toggle);
}

GtkWidget *lh_details_new(LhWindow *window) {
  LhDetails *self = g_object_new(LH_TYPE_DETAILS, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
  self->spotlight = lh_spotlight_of(window);
  add_row(self);
  self->stack = GTK_STACK(gtk_stack_new());
  gtk_widget_add_css_class(GTK_WIDGET(self->stack), "details-panel");
  self->revealer = g_object_new(GTK_TYPE_REVEALER, "child", self->stack, "transition-duration", 150,
                                "vexpand", FALSE, NULL);
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->revealer));
  lh_connect(self->revealer, "notify::reveal-child", on_unfolded, self);
  lh_connect(self->spotlight, "changed", show_page, self);
  g_signal_connect(self, "realize", G_CALLBACK(follow_window), NULL);

  g_autoptr(GPropertyAction) unfold =
      g_property_action_new("details", self->revealer, "reveal-child");
  g_autoptr(GSimpleAction) page = g_simple_action_new_stateful(
      "details-page", G_VARIANT_TYPE_STRING, g_variant_new_string(pages[0].id));
  self->page_action = page;
  lh_connect(page, "change-state", choose_page, self);
  g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(unfold));
  g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(page));
  return GTK_WIDGET(self);
}

static void lh_details_class_init(G_GNUC_UNUSED LhDetailsClass *class) {
}

static void lh_details_init(G_GNUC_UNUSED LhDetails *self) {
}
