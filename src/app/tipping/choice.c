#include "app/tipping/choice.h"

#define SEARCHABLE 16 /* items */

static void set_up(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item, gpointer chars) {
  GtkWidget *label =
      g_object_new(GTK_TYPE_LABEL, "xalign", 0.0F, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars",
                   4, "max-width-chars", GPOINTER_TO_INT(chars), NULL);
  GtkExpression *object = gtk_property_expression_new(GTK_TYPE_LIST_ITEM, NULL, "item");
  gtk_expression_bind(gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, object, "string"), label,
                      "label", item);
  gtk_list_item_set_child(item, label);
}

void lh_choice_prepare(GtkDropDown *choice) {
  g_autoptr(GtkStringList) items = gtk_string_list_new(NULL);
  g_autoptr(GtkListItemFactory) plain = g_object_ref(gtk_drop_down_get_factory(choice));
  g_autoptr(GtkListItemFactory) shrinking = gtk_signal_list_item_factory_new();
  g_autoptr(GtkExpression) text =
      gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, NULL, "string");
  g_signal_connect(shrinking, "setup", G_CALLBACK(set_up), GINT_TO_POINTER(26));
  gtk_drop_down_set_expression(choice, text);
  gtk_drop_down_set_model(choice, G_LIST_MODEL(items));
  gtk_drop_down_set_factory(choice, shrinking);
  gtk_drop_down_set_list_factory(choice, plain);
}

void lh_choice_set(GtkDropDown *choice, const char *const *items, guint selected) {
  GtkStringList *list = GTK_STRING_LIST(gtk_drop_down_get_model(choice));
  guint count = g_list_model_get_n_items(G_LIST_MODEL(list)), same = 0;
  while (items[same] && g_strcmp0(items[same], gtk_string_list_get_string(list, same)) == 0)
    same++;
  if (items[same] || same < count)
    gtk_string_list_splice(list, 0, count, items);
  gtk_drop_down_set_enable_search(choice,
                                  g_list_model_get_n_items(G_LIST_MODEL(list)) >= SEARCHABLE);
  gtk_drop_down_set_selected(choice, selected);
}
