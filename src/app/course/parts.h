/* The small pieces that the measures, the details and the field facts are built from. */
#pragma once

#include "app/session.h"

#include <adwaita.h>

/* Each of these adds a new widget to `box`, unless that is NULL, and gives it back. `style` is CSS
 * classes with spaces between, or NULL. Labels are plain text, set to the left; a paragraph wraps.
 */
gpointer lh_add_box(gpointer box, GtkOrientation orientation, int spacing, const char *style);
GtkLabel *lh_add_text(gpointer box, const char *text, const char *style);
GtkLabel *lh_add_paragraph(gpointer box, const char *text, const char *style);

/* A field that follows and changes one of the scenario's own settings, such as `threshold`, even
 * if a typed model has a parameter of that name. */
#define lh_add_setting(box, session, field) \
  lh_add_setting_at(box, session, #field, offsetof(LhScenario, field))
GtkWidget *lh_add_setting_at(gpointer box, LhSession *session, const char *name, gsize offset);

/* Sets a label's text from a format, and hides it if that is empty. */
void lh_print(GtkLabel *label, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Shows a variable's name, in its colour. */
void lh_show_variable(GtkLabel *label, const LhScenario *scenario, guint variable);
