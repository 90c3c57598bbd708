/* A flag by which one thread asks another to give up. NULL is a flag that is never raised. */
#pragma once

#include <glib.h>

typedef struct {
  int raised;
} LhCancel;

static inline void lh_cancel(LhCancel *cancel) {
  g_atomic_int_set(&cancel->raised, TRUE);
}

static inline gboolean lh_cancelled(const LhCancel *cancel) {
  return cancel && g_atomic_int_get(&cancel->raised);
}
