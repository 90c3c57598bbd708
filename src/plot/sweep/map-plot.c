#include "plot/sweep/map-plot.h"

#include "analysis/verdict-words.h"
#include "plot/pen.h"

#include <glib/gi18n.h>

#define BAR_WIDTH 1.0 /* em */
#define BAR_GAP 1.6

static guint lynx_of(const LhScenario *scenario) {
  return scenario->model->n_variables > 1 ? LH_LYNX : 0;
}

char *lh_map_shading_title(const LhScenario *scenario, LhMapShading shading) {
  if (shading == LH_MAP_LOWEST_LYNX)
    return g_strdup_printf(_("Lowest %s"), lh_phrase_noun(scenario, lynx_of(scenario)).text);
  return g_strdup(shading == LH_MAP_PERIOD ? _("Period") : _("Outcome"));
}

static LhStroke wild_stroke(const LhStyle *style) {
  return (LhStroke){style->ink, 0.85, LH_DASHED};
}

/* Beside a colour scale, the outcomes that have no place on it must not look as if they had. */
static LhColour unshaded_colour(const LhStyle *style, LhOutcome outcome) {
  if (outcome == LH_OUTCOME_LYNX_EXTINCT || outcome == LH_OUTCOME_BOTH_EXTINCT)
    return style->greyscale ? lh_colour(0xdedede)
                            : lh_outcome_colour(style, LH_OUTCOME_LYNX_EXTINCT);
  return lh_outcome_colour(style, LH_OUTCOME_UNKNOWN);
}

static void list_unshaded(LhLegend *legend, const LhStyle *style, const LhModel *model,
                          const LhMapPicture *picture) {
  const LhMap *map = picture->map;
  gboolean seen[LH_N_OUTCOMES] = {FALSE};
  for (guint cell = 0; cell < map->size * map->size; cell++)
    seen[map->outcomes[cell]] |= !lh_map_picture_shades(picture, cell);
  for (LhOutcome outcome = 0; outcome < LH_N_OUTCOMES; outcome++) {
    const char *label = picture->shading == LH_MAP_PERIOD ? _("No period") : _("No lowest value");
    if (outcome == LH_OUTCOME_LYNX_EXTINCT || outcome == LH_OUTCOME_BOTH_EXTINCT)
      label = lh_outcome_title(model, outcome);
    if (seen[outcome])
      lh_legend_add(
          legend, label,
          (LhLegendEntry){.stroke.colour = unshaded_colour(style, outcome), .patch = TRUE});
  }
}

static void fill_legend(LhLegend *legend, const LhStyle *style, const LhMapPicture *picture,
                        const LhScenario *scenario) {
  static const LhOutcome calm_first[] = {LH_OUTCOME_BOTH_EXTINCT,   LH_OUTCOME_LYNX_EXTINCT,
                                         LH_OUTCOME_STEADY,         LH_OUTCOME_DAMPED_CYCLES,
                                         LH_OUTCOME_NEUTRAL_CYCLES, LH_OUTCOME_LIMIT_CYCLE,
                                         LH_OUTCOME_IRREGULAR,      LH_OUTCOME_GROWING_CYCLES,
                                         LH_OUTCOME_UNBOUNDED,      LH_OUTCOME_UNKNOWN};
  G_STATIC_ASSERT(G_N_ELEMENTS(calm_first) == LH_N_OUTCOMES);
  legend->count = 0;
  for (guint i = 0; i < LH_N_OUTCOMES && !picture->field; i++)
    for (guint k = 0; k < picture->map->n_regions; k++)
      if (picture->map->regions[k].outcome == calm_first[i])
        lh_legend_add_outcome(legend, style, scenario->model, calm_first[i]);
  if (picture->field)
    list_unshaded(legend, style, scenario->model, picture);
  else if (picture->shading != LH_MAP_OUTCOME)
    lh_legend_add(legend,
                  picture->shading == LH_MAP_PERIOD ? _("Nothing here has a period.")
                                                    : _("Nothing here has a lowest value."),
                  (LhLegendEntry){0});
  lh_legend_add_cursor(legend, style);
  if (lh_sweep_in_years(scenario) && picture->wild->len)
    lh_legend_add(legend, _("Cycles of 8–11 years, as in the wild"),
                  (LhLegendEntry){.stroke = wild_stroke(style)});
  else if (lh_sweep_in_years(scenario))
    lh_legend_add(legend, _("No cycles here last 8–11 years, as wild ones do."),
                  (LhLegendEntry){0});
}

void lh_map_plot_layout(LhMapPlot *plot, LhCanvas *canvas, const LhMapPicture *picture,
                        const LhScenario *scenario, LhRect bounds, gboolean hold) {
  const LhStyle *style = canvas->style;
  const LhVaried *varied = picture->map->varied;
  double em = style->em;
  fill_legend(&plot->legend, style, picture, scenario);
  lh_axis_vary(&plot->frame.y, &varied[1]);
  if (!hold) {
    double height = fmin(lh_legend_height(canvas, &plot->legend, bounds.width), bounds.height / 3);
    double left = lh_frame_side_margin(style, plot->frame.y.range, plot->frame.y.log);
    double right = BAR_GAP * em;
    if (picture->shading != LH_MAP_OUTCOME)
      right += BAR_WIDTH * em +
               lh_frame_side_margin(style, picture->field ? picture->scale.range : (LhRange){0, 1},
                                    picture->scale.log);
    plot->legend_area = (LhRect){bounds.x, bounds.y + bounds.height - height, bounds.width, height};
    plot->frame = lh_frame((LhRect){bounds.x + left, bounds.y + em, bounds.width - left - right,
                                    bounds.height - em - height - lh_frame_bottom_margin(style)},
                           varied[0].range, varied[1].range);
  }
  lh_axis_vary(&plot->frame.x, &varied[0]);
  lh_axis_vary(&plot->frame.y, &varied[1]);
  LhRect area = plot->frame.area;
  plot->bar = lh_frame((LhRect){area.x + area.width + BAR_GAP * em, area.y + em, BAR_WIDTH * em,
                                area.height - 2 * em},
                       (LhRange){0, 1}, picture->scale.range);
  plot->bar.y.log = picture->scale.log;
}

static void trace(LhCanvas *canvas, const LhFrame *frame, const GArray *lines) {
  LhRect area = frame->area;
  LhPen pen = lh_pen(canvas, area);
  for (guint i = 0; i < lines->len; i++) {
    LhPoint place = g_array_index(lines, LhPoint, i);
    lh_pen_to(&pen, (LhPoint){area.x + place.x * area.width, area.y + (1 - place.y) * area.height});
  }
  lh_pen_lift(&pen);
}

static void draw_regions(LhCanvas *canvas, const LhFrame *frame, const LhMap *map) {
  for (guint i = 0; i < map->n_regions; i++) {
    trace(canvas, frame, map->regions[i].outline);
    lh_canvas_colour(canvas, lh_outcome_colour(canvas->style, map->regions[i].outcome));
    cairo_fill(canvas->cr);
  }
}

/* A pixel for each cell, stretched smoothly. */
static void draw_field(LhCanvas *canvas, LhRect area, const LhMapPicture *picture) {
  enum { SHADES = 256 };
  const LhMap *map = picture->map;
  int size = (int)map->size;
  guint32 shades[SHADES], unshaded[LH_N_OUTCOMES];
  for (guint i = 0; i < SHADES; i++)
    shades[i] = lh_colour_rgb(lh_scale_colour(canvas->style, i / (SHADES - 1.0)));
  for (LhOutcome outcome = 0; outcome < LH_N_OUTCOMES; outcome++)
    unshaded[outcome] = lh_colour_rgb(unshaded_colour(canvas->style, outcome));

  cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, size, size);
  guint32 *pixels = (gpointer)cairo_image_surface_get_data(image);
  guint stride = (guint)cairo_image_surface_get_stride(image) / sizeof *pixels;
  for (guint cell = 0; cell < map->size * map->size; cell++) {
    double place = lh_axis_position(&picture->scale, picture->field[cell]);
    pixels[(map->size - 1 - cell / map->size) * stride + cell % map->size] =
        lh_map_picture_shades(picture, cell) ? shades[lround(CLAMP(place, 0, 1) * (SHADES - 1))]
                                             : unshaded[map->outcomes[cell]];
  }
  cairo_surface_mark_dirty(image);

  cairo_t *cr = canvas->cr;
  cairo_save(cr);
  cairo_translate(cr, area.x, area.y);
  cairo_scale(cr, area.width / (size - 1), area.height / (size - 1));
  cairo_set_source_surface(cr, image, -0.5, -0.5);
  cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_BILINEAR);
  cairo_paint(cr);
  cairo_restore(cr);
  cairo_surface_destroy(image);
}

static void draw_wild(LhCanvas *canvas, const LhFrame *frame, const LhMapPicture *picture) {
  const LhStyle *style = canvas->style;
  if (!picture->field && !style->greyscale) {
    trace(canvas, frame, picture->wild);
    lh_canvas_colour(canvas, lh_colour_fade(lh_colour(0xffffff), style->dark ? 0.2 : 0.35));
    cairo_fill(canvas->cr);
  }
  trace(canvas, frame, picture->wild_edges);
  lh_canvas_stroke(canvas, (LhStroke){lh_colour_fade(style->paper, 0.85), 1.6, LH_SOLID});
  trace(canvas, frame, picture->wild_edges);
  lh_canvas_stroke(canvas, wild_stroke(style));
}

static LhStroke contour_stroke(void) {
  return (LhStroke){lh_colour_fade(lh_colour(0xffffff), 0.6), 0.45, LH_SOLID};
}

/* A pointed end says that some values lie beyond it. */
static void draw_bar(LhCanvas *canvas, const LhFrame *bar, const LhMapPicture *picture,
                     const LhScenario *scenario) {
  enum { STOPS = 8 };
  cairo_t *cr = canvas->cr;
  cairo_pattern_t *ramp = cairo_pattern_create_linear(0, bar->y.from, 0, bar->y.to);
  for (int i = 0; i <= STOPS; i++) {
    LhColour colour = lh_scale_colour(canvas->style, (double)i / STOPS);
    cairo_pattern_add_color_stop_rgb(ramp, (double)i / STOPS, colour.red, colour.green,
                                     colour.blue);
  }
  double middle = (bar->x.from + bar->x.to) / 2, tip = 0.9 * bar->area.width;
  cairo_move_to(cr, bar->x.from, bar->y.from);
  cairo_line_to(cr, middle, bar->y.from + picture->beyond[0] * tip);
  cairo_line_to(cr, bar->x.to, bar->y.from);
  cairo_line_to(cr, bar->x.to, bar->y.to);
  cairo_line_to(cr, middle, bar->y.to - picture->beyond[1] * tip);
  cairo_line_to(cr, bar->x.from, bar->y.to);
  cairo_set_source(cr, ramp);
  cairo_fill(cr);
  cairo_pattern_destroy(ramp);

  const LhTicks *levels = &picture->levels;
  for (guint i = 0; i < levels->count; i++) {
    double y = lh_axis_position(&bar->y, levels->values[i]);
    lh_canvas_line(canvas, (LhPoint){bar->x.from, y}, (LhPoint){bar->x.to, y}, contour_stroke());
  }
  g_autofree char *name = lh_map_shading_title(scenario, picture->shading);
  g_autofree char *title =
      lh_axis_title(name, picture->shading == LH_MAP_PERIOD
                              ? lh_scenario_time_unit(scenario)
                              : lh_scenario_variable_unit(scenario, lynx_of(scenario)));
  gboolean roomy = bar->area.height > 1.3 * canvas->style->em * levels->count;
  LhTicks fewer = lh_frame_y_ticks(bar, canvas->style);
  lh_frame_draw_axis(canvas, bar, LH_SIDE_RIGHT, roomy ? levels : &fewer, title,
                     canvas->style->ink);
}

void lh_map_plot_draw(const LhMapPlot *plot, LhCanvas *canvas, const LhMapPicture *picture,
                      const LhScenario *scenario) {
  const LhStyle *style = canvas->style;
  const LhFrame *frame = &plot->frame;
  g_autofree char *across = lh_varied_axis_title(scenario, &picture->map->varied[0]);
  g_autofree char *up = lh_varied_axis_title(scenario, &picture->map->varied[1]);
  lh_frame_draw(canvas, frame, across, style->ink, up, style->ink);

  lh_canvas_clip(canvas, frame->area);
  cairo_set_fill_rule(canvas->cr, CAIRO_FILL_RULE_EVEN_ODD);
  if (picture->field)
    draw_field(canvas, frame->area, picture);
  else
    draw_regions(canvas, frame, picture->map);
  trace(canvas, frame, picture->contours);
  lh_canvas_stroke(canvas, contour_stroke());
  trace(canvas, frame, picture->map->boundaries);
  lh_canvas_stroke(canvas, (LhStroke){lh_colour_fade(lh_colour(0x16181c), 0.8),
                                      picture->field ? 0.8 : 0.55, LH_SOLID});
  if (lh_sweep_in_years(scenario))
    draw_wild(canvas, frame, picture);
  cairo_restore(canvas->cr);

  if (picture->field)
    draw_bar(canvas, &plot->bar, picture, scenario);
  lh_legend_draw(canvas, &plot->legend, plot->legend_area);
}

void lh_map_plot_draw_cursor(const LhMapPlot *plot, LhCanvas *canvas, const LhMap *map,
                             const LhScenario *scenario) {
  const LhStyle *style = canvas->style;
  const LhAxis *axes[2] = {&plot->frame.x, &plot->frame.y};
  double at[2];
  gboolean inside = TRUE;
  for (guint i = 0; i < 2; i++) {
    const LhVaried *varied = &map->varied[i];
    double value = lh_scenario_get(scenario, varied->parameter->name);
    double shown = CLAMP(value, varied->range.low, varied->range.high);
    inside &= shown == value;
    at[i] = lh_varied_position(axes[i], varied, shown);
  }
  lh_canvas_marker(canvas, (LhPoint){at[0], at[1]}, inside ? LH_MARKER_TARGET : LH_MARKER_RING,
                   0.55 * style->em, inside ? style->ink : style->rule);
}

void lh_map_plot_draw_readout(const LhMapPlot *plot, LhCanvas *canvas, const LhMap *map,
                              const LhScenario *scenario, LhPoint at) {
  LhRect area = plot->frame.area;
  double last = map->size - 1;
  guint column = (guint)lround(CLAMP((at.x - area.x) / area.width, 0, 1) * last);
  guint row = (guint)lround(CLAMP(1 - (at.y - area.y) / area.height, 0, 1) * last);
  guint cell = row * map->size + column;
  LhLegend rows = {0};
  lh_legend_add_outcome(&rows, canvas->style, scenario->model, map->outcomes[cell]);
  lh_readout_add_period(&rows, scenario, map->periods[cell]);
  if (map->lowest_lynx[cell] != 0 && isfinite(map->lowest_lynx[cell])) {
    g_autofree char *name = lh_map_shading_title(scenario, LH_MAP_LOWEST_LYNX);
    g_autofree char *label =
        g_strdup_printf("%s  %s %s", name, lh_number(map->lowest_lynx[cell], 2).text,
                        lh_scenario_variable_unit(scenario, lynx_of(scenario)));
    lh_legend_add(&rows, label, (LhLegendEntry){0});
  }
  const LhVaried *varied = map->varied;
  g_autofree char *across = lh_scenario_format_setting(
      scenario, varied[0].parameter, lh_varied_value_at(&plot->frame.x, &varied[0], at.x));
  g_autofree char *up = lh_scenario_format_setting(
      scenario, varied[1].parameter, lh_varied_value_at(&plot->frame.y, &varied[1], at.y));
  g_autofree char *heading = g_strdup_printf("%s;  %s", across, up);
  lh_draw_readout(canvas, area, at, heading, &rows);
}

char *lh_map_summary(const LhMap *map, const LhScenario *scenario) {
  guint cells = map->size * map->size, counts[LH_N_OUTCOMES] = {0}, wild = 0;
  for (guint cell = 0; cell < cells; cell++) {
    counts[map->outcomes[cell]]++;
    wild += map->periods[cell] >= LH_WILD_PERIOD_LOW && map->periods[cell] <= LH_WILD_PERIOD_HIGH;
  }
  GString *summary = g_string_new(NULL);
  g_string_printf(summary, _("%s runs across, and %s up. "), map->varied[0].parameter->symbol,
                  map->varied[1].parameter->symbol);
  for (LhOutcome outcome = 0; outcome < LH_N_OUTCOMES; outcome++)
    if (counts[outcome])
      g_string_append_printf(summary, _("%s: %s%% of the map. "),
                             lh_outcome_title(scenario->model, outcome),
                             lh_number(100.0 * counts[outcome] / cells, 2).text);
  if (lh_sweep_in_years(scenario))
    g_string_append_printf(summary, _("%s: %s%% of the map. "),
                           _("Cycles of 8–11 years, as in the wild"),
                           lh_number(100.0 * wild / cells, 2).text);
  return g_string_free(summary, FALSE);
}
