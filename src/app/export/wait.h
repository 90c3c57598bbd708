/* What a window shows while it waits for an export: a busy pointer and, once the export has proved
 * slow, a bar at its foot with a button to cancel. */
#pragma once

#include "app/window.h"
#include "model/cancel.h"

/* The widget name of that button. */
#define LH_CANCEL_EXPORT "cancel-export"

typedef struct {
  LhCancel computing; /* raised by the button, or when a slow export's window has been closed */
  LhCancel result;    /* raised only by the button: even what is ready is not wanted */
} LhExportCancel;

typedef struct LhWait LhWait;

/* It shows in `dialog`, an AdwWindow that holds a column and is disabled meanwhile, or in `window`
 * if that is NULL. `cancel` must outlive the wait. */
LhWait *lh_wait_new(LhWindow *window, GtkWindow *dialog, const char *text, LhExportCancel *cancel);
void lh_wait_free(LhWait *wait);
