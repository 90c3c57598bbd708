#include "app/lecture/slide-bar.h"

#include "app/lecture/slider-strip.h"
#include "app/widgets.h"
#include "plot/page.h"

#include <glib/gi18n.h>

struct _LhSlideBar {
  GtkBox parent;
  GtkLabel *title, *place;
  GtkBox *pages;
  GtkMenuButton *picker;
};

G_DEFINE_FINAL_TYPE(LhSlideBar, lh_slide_bar, GTK_TYPE_BOX)

static void show_title(LhSlideBar *self, LhSession *session) {
  g_autofree char *title = lh_page_title(lh_session_scenario(session), NULL);
  lh_set_text(self->title, title);
}

void lh_slide_bar_show_place(LhSlideBar *self, int index, int count) {
  /* Translators: a slide's number and the number of slides, as in "3 of 12". */
  g_autofree char *text = index >= 0
                              ? g_strdup_printf(_("%d of %d"), index + 1, count)
                              : g_strdup_printf(ngettext("%d slide", "%d slides", count), count);
  lh_set_text(self->place, text);
  lh_set_label(gtk_widget_get_ancestor(GTK_WIDGET(self->place), GTK_TYPE_MENU_BUTTON), text);
}

static void add_page_buttons(LhSlideBar *self, AdwViewStack *stack) {
  g_autoptr(GListModel) pages = G_LIST_MODEL(adw_view_stack_get_pages(stack));
  for (guint i = 0; i < g_list_model_get_n_items(pages); i++) {
    g_autoptr(AdwViewStackPage) page = g_list_model_get_item(pages, i);
    const char *title = adw_view_stack_page_get_title(page);
    GtkWidget *button = g_object_new(
        GTK_TYPE_TOGGLE_BUTTON, "icon-name", adw_view_stack_page_get_icon_name(page),
        "tooltip-text", title, "has-frame", FALSE, "action-target",
        g_variant_new_string(adw_view_stack_page_get_name(page)), "action-name", "win.page", NULL);
    lh_set_label(button, title);
    gtk_box_append(self->pages, button);
  }
}

GtkWidget *lh_slide_bar_new(LhWindow *window) {
  LhSlideBar *self = g_object_new(LH_TYPE_SLIDE_BAR, NULL);
  LhSession *session = lh_window_session(window);
  add_page_buttons(self, lh_window_part(window, "pages"));
  gtk_menu_button_set_popover(self->picker, lh_slider_picker_new(session));
  lh_connect(session, "changed", show_title, self);
  show_title(self, session);
  return GTK_WIDGET(self);
}

static void lh_slide_bar_class_init(LhSlideBarClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/slide-bar.ui");
  gtk_widget_class_bind_template_child(widget_class, LhSlideBar, title);
  gtk_widget_class_bind_template_child(widget_class, LhSlideBar, place);
  gtk_widget_class_bind_template_child(widget_class, LhSlideBar, pages);
  gtk_widget_class_bind_template_child(widget_class, LhSlideBar, picker);
}

static void lh_slide_bar_init(LhSlideBar *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}
