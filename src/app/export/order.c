#include "app/export/order.h"

LhOrder *lh_order_new(LhSubject *subject, const LhExportOptions *options) {
  LhOrder *order = g_new(LhOrder, 1);
  *order = (LhOrder){lh_subject_ref(subject), *options};
  order->options.view = g_intern_string(options->view);
  order->options.own_title = g_strdup(options->own_title);
  return order;
}

void lh_order_free(LhOrder *order) {
  lh_subject_unref(order->subject);
  g_free((char *)order->options.own_title);
  g_free(order);
}
