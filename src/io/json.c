#include "io/json.h"

#include "model/number.h"

#include <math.h>

static JsonBuilder *named(JsonBuilder *json, const char *name) {
  return name ? json_builder_set_member_name(json, name) : json;
}

void lh_json_object(JsonBuilder *json, const char *name) {
  json_builder_begin_object(named(json, name));
}

void lh_json_array(JsonBuilder *json, const char *name) {
  json_builder_begin_array(named(json, name));
}

void lh_json_null(JsonBuilder *json, const char *name) {
  json_builder_add_null_value(named(json, name));
}

void lh_json_number(JsonBuilder *json, const char *name, double value) {
  if (isfinite(value))
    json_builder_add_double_value(named(json, name), value);
  else
    lh_json_null(json, name);
}

void lh_json_numbers(JsonBuilder *json, const char *name, const double *values, gsize count) {
  lh_json_array(json, name);
  for (gsize i = 0; i < count; i++)
    lh_json_number(json, NULL, values[i]);
  json_builder_end_array(json);
}

void lh_json_string(JsonBuilder *json, const char *name, const char *value) {
  if (value)
    json_builder_add_string_value(named(json, name), value);
  else
    lh_json_null(json, name);
}

void lh_json_boolean(JsonBuilder *json, const char *name, gboolean value) {
  json_builder_add_boolean_value(named(json, name), value);
}

/* The layout is ours, because JsonGenerator writes 0.365 as 0.36499999999999999. */
static void append_node(GString *text, JsonNode *node, int depth);

static void new_line(GString *text, int depth) {
  g_string_append_c(text, '\n');
  for (int i = 0; i < depth; i++)
    g_string_append(text, "  ");
}

static void append_string(GString *text, const char *string) {
  g_autofree char *valid = g_utf8_make_valid(string, -1);
  g_string_append_c(text, '"');
  for (const char *c = valid; *c; c++) {
    if ((guchar)*c < ' ')
      g_string_append_printf(text, "\\u%04x", (guint)*c);
    else if (*c == '"' || *c == '\\')
      g_string_append_printf(text, "\\%c", *c);
    else
      g_string_append_c(text, *c);
  }
  g_string_append_c(text, '"');
}

static void append_object(GString *text, JsonObject *object, int depth) {
  g_autoptr(GList) names = json_object_get_members(object);
  g_string_append_c(text, '{');
  for (const GList *name = names; name; name = name->next) {
    new_line(text, depth + 1);
    append_string(text, name->data);
    g_string_append(text, ": ");
    append_node(text, json_object_get_member(object, name->data), depth + 1);
    if (name->next)
      g_string_append_c(text, ',');
    else
      new_line(text, depth);
  }
  g_string_append_c(text, '}');
}

/* Only an array of objects takes more than one line. */
static void append_array(GString *text, JsonArray *array, int depth) {
  guint length = json_array_get_length(array);
  gboolean tall = length > 0 && JSON_NODE_HOLDS_OBJECT(json_array_get_element(array, 0));
  g_string_append_c(text, '[');
  for (guint i = 0; i < length; i++) {
    if (i > 0)
      g_string_append(text, tall ? "," : ", ");
    if (tall)
      new_line(text, depth + 1);
    append_node(text, json_array_get_element(array, i), depth + 1);
  }
  if (tall)
    new_line(text, depth);
  g_string_append_c(text, ']');
}

static void append_node(GString *text, JsonNode *node, int depth) {
  if (JSON_NODE_HOLDS_OBJECT(node)) {
    append_object(text, json_node_get_object(node), depth);
  } else if (JSON_NODE_HOLDS_ARRAY(node)) {
    append_array(text, json_node_get_array(node), depth);
  } else if (json_node_get_value_type(node) == G_TYPE_DOUBLE) {
    g_string_append(text, lh_number_exact(json_node_get_double(node)).text);
  } else if (json_node_get_value_type(node) == G_TYPE_STRING) {
    append_string(text, json_node_get_string(node));
  } else {
    g_autofree char *plain = json_to_string(node, FALSE);
    g_string_append(text, plain);
  }
}

char *lh_json_text(JsonBuilder *json) {
  g_autoptr(JsonNode) root = json_builder_get_root(json);
  GString *text = g_string_new(NULL);
  append_node(text, root, 0);
  g_string_append_c(text, '\n');
  return g_string_free(text, FALSE);
}
