/* Independent pieces of work, shared among all cores. */
#pragma once

#include "model/cancel.h"

typedef void (*LhPieceFunc)(guint piece, gpointer data);

/* Calls `func` once for each piece from 0 to `count` − 1, unless cancelled, and waits for all.
 * In the `background`, the work gives way to other threads. */
void lh_parallel_for(guint count, LhPieceFunc func, gpointer data, gboolean background,
                     const LhCancel *cancel);
