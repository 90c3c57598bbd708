#include "app/range.h"

/* The range's own handler would do the same as this, through a layout. */
void lh_range_slide(GtkRange *range, double value) {
  GtkAdjustment *adjustment = gtk_range_get_adjustment(range);
  if (value == gtk_adjustment_get_value(adjustment))
    return;
  g_signal_handlers_block_matched(adjustment, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, range);
  gtk_adjustment_set_value(adjustment, value);
  g_signal_handlers_unblock_matched(adjustment, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, range);
  gtk_accessible_update_property(GTK_ACCESSIBLE(range), GTK_ACCESSIBLE_PROPERTY_VALUE_NOW,
                                 gtk_adjustment_get_value(adjustment), -1);

  GtkWidget *trough = gtk_widget_get_first_child(GTK_WIDGET(range));
  if (!gtk_widget_get_mapped(trough) || gtk_widget_get_width(trough) == 0) {
    gtk_widget_queue_allocate(trough);
    return;
  }
  GTK_WIDGET_GET_CLASS(trough)->size_allocate(trough, gtk_widget_get_width(trough),
                                              gtk_widget_get_height(trough), -1);
  gtk_widget_queue_draw(trough);
}
