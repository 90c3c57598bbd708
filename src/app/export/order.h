/* A figure that has been asked for, as a value that can be handed to another thread. */
#pragma once

#include "plot/export.h"

typedef struct {
  LhSubject *subject;
  LhExportOptions options; /* it owns their text */
} LhOrder;

LhOrder *lh_order_new(LhSubject *subject, const LhExportOptions *options);
void lh_order_free(LhOrder *order);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhOrder, lh_order_free)
