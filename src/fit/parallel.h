/* Independent tasks, shared out among threads. */
#pragma once

#include <glib.h>

typedef void (*LhTask)(guint index, gpointer data);

/* Runs tasks 0 to count − 1, in any order, and returns when all are done. The calling thread is
 * one of the `n_threads`; 0 means one for each core. */
void lh_parallel(guint count, guint n_threads, LhTask task, gpointer data);
