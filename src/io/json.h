/* Building JSON. `name` is the member's name, or NULL inside an array and at the root. */
#pragma once

#include <json-glib/json-glib.h>

/* Close these with json_builder_end_object() and json_builder_end_array(). */
void lh_json_object(JsonBuilder *json, const char *name);
void lh_json_array(JsonBuilder *json, const char *name);

void lh_json_number(JsonBuilder *json, const char *name, double value); /* null if not finite */
void lh_json_numbers(JsonBuilder *json, const char *name, const double *values, gsize count);
void lh_json_string(JsonBuilder *json, const char *name, const char *value); /* null if NULL */
void lh_json_boolean(JsonBuilder *json, const char *name, gboolean value);
void lh_json_null(JsonBuilder *json, const char *name);

/* The finished document: indented, ending in a newline, each number the shortest exact text. */
char *lh_json_text(JsonBuilder *json);
