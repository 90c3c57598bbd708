#include "plot/page.h"

#include "model/number.h"
#include "plot/formula.h"

#include <glib/gi18n.h>
#include <math.h>

static void append_setting(GString *caption, const char *separator, const LhScenario *scenario,
                           const LhParameter *parameter) {
  g_autofree char *setting =
      lh_scenario_format_setting(scenario, parameter, lh_scenario_get(scenario, parameter->name));
  g_string_append_printf(caption, "%s%s", separator, setting);
}

char *lh_page_title(const LhScenario *scenario, const char *own) {
  const char *title = own && *own ? own : scenario->title;
  return g_strdelimit(g_strdup(title && *title ? title : lh_translate(scenario->model->title)),
                      "\n\r\t", ' ');
}

char *lh_page_caption(const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  GString *caption = g_string_new(lh_translate(model->title));
  for (guint i = 0; i < model->n_parameters; i++)
    append_setting(caption, i ? ";  " : "  ·  ", scenario, &model->parameters[i]);
  for (guint i = 0; i < model->n_variables; i++)
    append_setting(caption, i ? ";  " : "  ·  ", scenario, &model->variables[i].start);
  if (scenario->method != LH_METHOD_ADAPTIVE && !model->discrete) {
    g_string_append_printf(caption, "  ·  %s",
                           scenario->method == LH_METHOD_EULER ? _("Euler’s method")
                                                               : _("Euler’s method, hares first"));
    append_setting(caption, ";  ", scenario, lh_scenario_describe(scenario, "step"));
  }
  if (model->n_noises)
    g_string_append_printf(caption, _("  ·  seed %.0f"), scenario->seed);
  if (scenario->observations && scenario->observations->credit)
    g_string_append_printf(caption, _("  ·  Data: %s"), scenario->observations->credit);
  return g_string_free(caption, FALSE);
}

/* Pixels to a unit of the style. Text is about 9 points on paper, but never so large that it crowds
 * the plots, nor so small that it is lost among them. */
static double magnification(const LhView *view, const LhExportOptions *options, double em) {
  double area = (double)options->width * options->height / (em * em);
  double most =
      fmin(sqrt(area / view->least_area), MIN(options->width, options->height) / (19 * em));
  double least = sqrt(area / (1.3 * fmax(view->least_area, 1700)));
  return fmin(most, fmax(options->dpi / 72 * 9 / em, least));
}

static void take_top(LhRect *bounds, double height) {
  bounds->y += height;
  bounds->height -= height;
}

static void draw_equations(LhCanvas *canvas, const LhModel *model, LhRect *bounds) {
  double em = canvas->style->em;
  g_autoptr(GPtrArray) formulas = lh_formulas_new(canvas, model, 1.2 * em);
  double height = lh_formulas_draw(formulas, NULL, *bounds);
  if (height > bounds->height / 3) {
    double size = 1.2 * em * sqrt(bounds->height / 3 / height);
    g_ptr_array_unref(formulas);
    formulas = lh_formulas_new(canvas, model, size);
  }
  take_top(bounds, lh_formulas_draw(formulas, canvas, *bounds) + em);
}

void lh_page_draw(cairo_t *cr, const LhScenario *scenario, const LhView *view,
                  gconstpointer prepared, const LhExportOptions *options) {
  LhStyle style = options->greyscale ? lh_style_greyscale() : lh_style(FALSE, FALSE);
  double em = style.em, scale = magnification(view, options, em);
  cairo_save(cr);
  if (!options->transparent) {
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
  }
  cairo_scale(cr, scale, scale);
  g_auto(LhCanvas) canvas = lh_canvas(cr, &style);
  LhRect bounds =
      lh_rect_grow((LhRect){0, 0, options->width / scale, options->height / scale}, -em);

  if (options->title) {
    g_autofree char *one_line = lh_page_title(scenario, options->own_title);
    LhText how = {.size = 1.45, .width = bounds.width, .lines = 2, .bold = TRUE};
    take_top(&bounds,
             lh_canvas_text(&canvas, (LhPoint){bounds.x, bounds.y}, one_line, how).y + 0.7 * em);
  }
  if (options->equations)
    draw_equations(&canvas, scenario->model, &bounds);
  if (options->caption) {
    g_autofree char *caption = lh_page_caption(scenario);
    LhPoint foot = {bounds.x + bounds.width / 2, bounds.y + bounds.height};
    LhText how = {style.muted, 0.92, 0.5, 1, .width = bounds.width, .lines = 6};
    bounds.height -= lh_canvas_text(&canvas, foot, caption, how).y + 0.7 * em;
  }
  view->draw(&canvas, prepared, bounds);
  cairo_restore(cr);
}
