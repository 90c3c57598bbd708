#include "plot/canvas.h"

#include "plot/raster.h"

#include <math.h>

#define MOST_TEXTS 200

gboolean lh_rect_contains(LhRect rect, double x, double y) {
  return x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;
}

LhRect lh_rect_grow(LhRect rect, double margin) {
  return (LhRect){rect.x - margin, rect.y - margin, rect.width + 2 * margin,
                  rect.height + 2 * margin};
}

/* Unhinted metrics make text take the same share of a figure at every resolution. */
LhCanvas lh_canvas(cairo_t *cr, const LhStyle *style) {
  PangoContext *context = pango_cairo_create_context(cr);
  cairo_font_options_t *options = cairo_font_options_create();
  cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
  cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options(context, options);
  pango_context_set_round_glyph_positions(context, FALSE);
  cairo_font_options_destroy(options);
  LhCanvas canvas = {cr, style, pango_layout_new(context), NULL};
  g_object_unref(context);
  return canvas;
}

LhCanvas lh_measuring_canvas(const LhStyle *style) {
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
  cairo_t *cr = cairo_create(surface);
  LhCanvas canvas = lh_canvas(cr, style);
  canvas.cr = NULL;
  cairo_destroy(cr);
  cairo_surface_destroy(surface);
  return canvas;
}

GHashTable *lh_texts_new(void) {
  return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);
}

void lh_canvas_clear(LhCanvas *canvas) {
  g_clear_object(&canvas->layout);
}

void lh_canvas_colour(LhCanvas *canvas, LhColour colour) {
  cairo_set_source_rgba(canvas->cr, colour.red, colour.green, colour.blue, colour.alpha);
}

void lh_canvas_fill_rect(LhCanvas *canvas, LhRect rect, LhColour colour) {
  lh_canvas_colour(canvas, colour);
  cairo_rectangle(canvas->cr, rect.x, rect.y, rect.width, rect.height);
  cairo_fill(canvas->cr);
}

/* Moves the edges to whole pixels, leaving at least one between them. */
static LhRect snap(cairo_t *cr, LhRect rect) {
  cairo_surface_t *target = cairo_get_target(cr);
  if (cairo_surface_get_type(target) == CAIRO_SURFACE_TYPE_PDF ||
      cairo_surface_get_type(target) == CAIRO_SURFACE_TYPE_SVG)
    return rect;
  double per_x, per_y;
  cairo_surface_get_device_scale(target, &per_x, &per_y);
  cairo_user_to_device(cr, &rect.x, &rect.y);
  cairo_user_to_device_distance(cr, &rect.width, &rect.height);
  rect = (LhRect){round(rect.x * per_x) / per_x, round(rect.y * per_y) / per_y,
                  fmax(1, round(rect.width * per_x)) / per_x,
                  fmax(1, round(rect.height * per_y)) / per_y};
  cairo_device_to_user(cr, &rect.x, &rect.y);
  cairo_device_to_user_distance(cr, &rect.width, &rect.height);
  return rect;
}

/* cairo clips to whole pixels much faster than to fractions. */
void lh_canvas_clip(LhCanvas *canvas, LhRect rect) {
  rect = snap(canvas->cr, rect);
  cairo_save(canvas->cr);
  cairo_rectangle(canvas->cr, rect.x, rect.y, rect.width, rect.height);
  cairo_clip(canvas->cr);
}

void lh_canvas_rule(LhCanvas *canvas, LhPoint from, LhPoint to, LhColour colour) {
  LhRect line = {fmin(from.x, to.x), fmin(from.y, to.y), fabs(to.x - from.x), fabs(to.y - from.y)};
  lh_canvas_fill_rect(canvas, snap(canvas->cr, lh_rect_grow(line, canvas->style->line / 4.4)),
                      colour);
}

LhStroke lh_variable_stroke(const LhStyle *style, guint variable) {
  static const LhDash dashes[] = {LH_SOLID, LH_DASHED, LH_DASH_DOTTED, LH_DOTTED};
  return (LhStroke){lh_style_variable(style, variable), 1,
                    dashes[(variable + variable / LH_N_HUES) % G_N_ELEMENTS(dashes)]};
}

void lh_canvas_stroke(LhCanvas *canvas, LhStroke stroke) {
  static const double patterns[][4] = {
      [LH_DASHED] = {3.6, 1.5, 3.6, 1.5},
      [LH_DOTTED] = {1, 1.4, 1, 1.4},
      [LH_DASH_DOTTED] = {5, 1.3, 1, 1.3},
  };
  cairo_t *cr = canvas->cr;
  double dashes[4];
  for (guint i = 0; i < 4; i++)
    dashes[i] = patterns[stroke.dash][i] * canvas->style->line * fmax(stroke.weight, 0.8);
  cairo_set_dash(cr, dashes, stroke.dash == LH_SOLID ? 0 : 4, 0);
  cairo_set_line_width(cr, stroke.weight * canvas->style->line);
  cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
  lh_canvas_colour(canvas, stroke.colour);
  lh_raster_stroke(cr);
}

void lh_canvas_line(LhCanvas *canvas, LhPoint from, LhPoint to, LhStroke stroke) {
  cairo_move_to(canvas->cr, from.x, from.y);
  cairo_line_to(canvas->cr, to.x, to.y);
  lh_canvas_stroke(canvas, stroke);
}

static void set_text(PangoLayout *layout, const LhStyle *style, const char *text, LhText how) {
  g_autoptr(PangoFontDescription) font = pango_font_description_new();
  pango_font_description_set_family_static(font, style->font);
  pango_font_description_set_absolute_size(font,
                                           (how.size > 0 ? how.size : 1) * style->em * PANGO_SCALE);
  pango_font_description_set_weight(font, how.bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_layout_set_font_description(layout, font);
  pango_layout_set_width(layout, how.width > 0 ? pango_units_from_double(how.width) : -1);
  pango_layout_set_height(layout, -(int)MAX(how.lines, 1));
  pango_layout_set_ellipsize(layout, how.width > 0 ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE);
  pango_layout_set_text(layout, text, -1);
}

static PangoLayout *layout_of(LhCanvas *canvas, const char *text, LhText how) {
  const LhStyle *style = canvas->style;
  if (!canvas->texts) {
    set_text(canvas->layout, style, text, how);
    return canvas->layout;
  }
  g_autofree char *key = g_strdup_printf("%a %a %a %u %d %s\n%s", style->em, how.size, how.width,
                                         how.lines, how.bold, style->font, text);
  PangoLayout *layout = g_hash_table_lookup(canvas->texts, key);
  if (layout)
    return layout;
  if (g_hash_table_size(canvas->texts) >= MOST_TEXTS)
    g_hash_table_remove_all(canvas->texts);
  layout = pango_layout_new(pango_layout_get_context(canvas->layout));
  set_text(layout, style, text, how);
  g_hash_table_insert(canvas->texts, g_steal_pointer(&key), layout);
  return layout;
}

static LhPoint size_of(PangoLayout *layout) {
  int width, height;
  pango_layout_get_size(layout, &width, &height);
  return (LhPoint){pango_units_to_double(width), pango_units_to_double(height)};
}

LhPoint lh_canvas_measure(LhCanvas *canvas, const char *text, LhText how) {
  return size_of(layout_of(canvas, text, how));
}

LhPoint lh_canvas_text(LhCanvas *canvas, LhPoint at, const char *text, LhText how) {
  cairo_t *cr = canvas->cr;
  PangoLayout *layout = layout_of(canvas, text, how);
  LhPoint size = size_of(layout);
  cairo_save(cr);
  cairo_translate(cr, round(at.x), round(at.y));
  if (how.upward)
    cairo_transform(cr, &(cairo_matrix_t){.yx = -1, .xy = 1});
  cairo_move_to(cr, -how.across * size.x, -how.down * size.y);
  lh_canvas_colour(canvas, how.colour.alpha > 0 ? how.colour : canvas->style->ink);
  pango_cairo_show_layout(cr, layout);
  cairo_new_path(cr);
  cairo_restore(cr);
  return size;
}
