/* The window: a frame of slots and pages, which the features fill. */
#pragma once

#include "app/plots.h"
#include "app/sidebar.h"

#define LH_TYPE_WINDOW (lh_window_get_type())
G_DECLARE_FINAL_TYPE(LhWindow, lh_window, LH, WINDOW, AdwApplicationWindow)

/* Takes `first`. */
LhWindow *lh_window_new(GtkApplication *application, LhStep first);

/* Each file features/ID.c defines one, as `const LhFeature lh_feature_ID`, and is found by the
 * build. It adds its actions and widgets to each new window. */
typedef struct {
  int order; /* lower ones attach first, and so come first in a slot */
  void (*attach)(LhWindow *window);
} LhFeature;

LhSession *lh_window_session(LhWindow *self);
LhStage *lh_window_stage(LhWindow *self);
LhSidebar *lh_window_sidebar(LhWindow *self);
LhPlots *lh_window_plots(LhWindow *self); /* those of the Explore page */

void lh_window_reveal_sidebar(LhWindow *self);

/* A part of ui/window.ui, by its id there. */
gpointer lh_window_part(LhWindow *self, const char *id);

/* Adds a page beside Explore.
 * `view` is the id of the LhView that exports it. */
void lh_window_add_page(LhWindow *self, GtkWidget *page, const char *name, const char *title,
                        const char *icon, const char *view);

/* Changes the view that exports `page`, which is any widget that the window shows. */
void lh_page_set_view(GtkWidget *page, const char *view);

/* The id of the view that exports what is on show. */
const char *lh_window_view(LhWindow *self);

/* A passing note, and a message that waits to be read. Both take plain text. */
AdwToast *lh_window_toast(LhWindow *self, const char *text);
void lh_window_alert(LhWindow *self, const char *heading, const char *body);

/* For the window's own actions. Setting a state takes a floating value, and activates nothing. */
void lh_window_set_enabled(LhWindow *self, const char *action, gboolean enabled);
void lh_window_set_state(LhWindow *self, const char *action, GVariant *state);
