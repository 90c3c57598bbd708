#include "plot/page.h"

#include "model/number.h"
#include "plot/formula.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* A caption's parts, and the items within a part. Lines break only at their double spaces. */
#define NEXT_PART ".  "
#define NEXT_ITEM ";  "

static void append_setting(GString *caption, const char *separator, const LhScenario *scenario,
                           const LhParameter *parameter) {
  g_autofree char *setting =
      lh_scenario_format_setting(scenario, parameter, lh_scenario_get(scenario, parameter->name));
  g_string_append_printf(caption, "%s%s", caption->len ? separator : "", setting);
}

static void append_method(GString *caption, const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  if (scenario->method != LH_METHOD_ADAPTIVE && !model->discrete) {
    g_string_append(caption, NEXT_PART);
    g_string_append(caption, scenario->method == LH_METHOD_EULER
                                 ? _("Euler’s method")
                                 : _("Euler’s method, hares first"));
    append_setting(caption, NEXT_ITEM, scenario, lh_scenario_describe(scenario, "step"));
  }
  if (model->n_noises) {
    g_string_append(caption, NEXT_PART);
    g_string_append_printf(caption, _("Seed %.0f"), scenario->seed);
  }
  if (scenario->extinction) {
    g_string_append(caption, NEXT_PART);
    g_string_append_printf(caption, _("Extinct below %s"), lh_number(scenario->threshold, 4).text);
  }
}

char *lh_page_title(const LhScenario *scenario, const char *own) {
  const char *title = own && *own ? own : scenario->title;
  return g_strdelimit(g_strdup(title && *title ? title : lh_translate(scenario->model->title)),
                      "\n\r\t", ' ');
}

char *lh_page_caption(const LhScenario *scenario) {
  const LhModel *model = scenario->model;
  GString *caption = g_string_new(model->source ? "" : lh_translate(model->title));
  for (guint i = 0; i < model->n_parameters; i++)
    append_setting(caption, i ? NEXT_ITEM : NEXT_PART, scenario, &model->parameters[i]);
  for (guint i = 0; i < model->n_variables; i++)
    append_setting(caption, i ? NEXT_ITEM : NEXT_PART, scenario, &model->variables[i].start);
  append_method(caption, scenario);
  if (scenario->observations && scenario->observations->credit) {
    g_string_append(caption, NEXT_PART);
    g_string_append_printf(caption, _("Data: %s"), scenario->observations->credit);
  }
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

/* Pango would part a value from its unit at a “/”, so the lines are broken here. */
static char *break_lines(LhCanvas *canvas, const char *caption, LhText how) {
  g_auto(GStrv) items = g_strsplit(caption, "  ", -1);
  GString *text = g_string_new(items[0]);
  gsize line = 0;
  for (guint i = 1; items[0] && items[i]; i++) {
    gsize end = text->len;
    g_string_append_printf(text, "\u2002%s", items[i]);
    if (lh_canvas_measure(canvas, text->str + line, (LhText){.size = how.size}).x > how.width - 1) {
      g_string_erase(text, (gssize)end, (gssize)strlen("\u2002"));
      g_string_insert_c(text, (gssize)end, '\n');
      line = end + 1;
    }
  }
  return g_string_free(text, FALSE);
}

/* A long caption is set smaller, since every value must be there. */
static void draw_caption(LhCanvas *canvas, const LhScenario *scenario, LhRect *bounds) {
  g_autofree char *caption = lh_page_caption(scenario);
  g_autofree char *lines = NULL;
  LhText how = {canvas->style->muted, 0.92, .down = 1, .width = bounds->width, .lines = 4};
  g_strdelimit(caption, "\n\r\t", ' ');
  for (guint attempt = 0; attempt < 6; attempt++) {
    how.size = 0.92 * pow(0.88, attempt);
    g_free(lines);
    lines = break_lines(canvas, caption, how);
    if (lh_canvas_measure(canvas, lines, how).y <= bounds->height / 4)
      break;
  }
  LhPoint foot = {bounds->x, bounds->y + bounds->height};
  double height = lh_canvas_text(canvas, foot, lines, how).y + 0.7 * canvas->style->em;
  bounds->height -= fmin(height, bounds->height / 2);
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
  if (options->caption)
    draw_caption(&canvas, scenario, &bounds);
  view->draw(&canvas, prepared, bounds);
  cairo_restore(cr);
}
