/* What is remembered between runs; the keys are in data/io.github.lynxhare.LynxHare.gschema.xml. */
#pragma once

#include <gio/gio.h>

/* The application's settings, which it owns. NULL if the schema is not installed, and then
 * nothing is remembered. */
GSettings *lh_settings(void);

/* Keeps a property and a key the same, beginning with the key's value. */
void lh_settings_bind(const char *key, gpointer object, const char *property);
