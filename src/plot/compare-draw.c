/* The comparison as small multiples: the axes are the same, so only the outer ones are labelled.
 * A run that outgrows them gets a scale of its own, and says so. */
#include "plot/compare.h"
#include "plot/phase-plot.h"
#include "plot/time-plot.h"

#include <glib/gi18n.h>

/* In em. */
#define HEADING 3.5     /* a name over an outcome */
#define ROW_HEADING 1.9 /* the two on one line */
#define GAP 1.9
#define LEAST_WIDTH 7.5 /* of a plot's area, for both plots to be shown */
#define LEAST_HEIGHT 6

typedef struct {
  LhRect heading, time, phase; /* the phase plane has no width if it is left out */
  gboolean left, right, foot;  /* which edges of the whole it lies on */
  gboolean own_scale;
  gboolean alone; /* cannot be read by the labels of another, so gives its own extent */
} Cell;

typedef struct {
  LhRect body;
  double em, left, right, bottom; /* the margins that labelled axes need */
} Room;

/* A column for each model, with its time plot over its phase plane. */
static Cell in_columns(const Room *room, guint index) {
  LhRect body = room->body;
  double gap = GAP * room->em, top = HEADING * room->em;
  double width = (body.width - room->left - room->right + gap) / LH_N_COMPARED - gap;
  double height = (body.height - top - 2 * room->bottom - room->em / 2) / 2;
  double x = body.x + room->left + index * (width + gap);
  return (Cell){{x, body.y, width + 0.8 * gap, top},
                {x, body.y + top, width, height},
                {x, body.y + body.height - room->bottom - height, width, height},
                index == 0,
                index == LH_N_COMPARED - 1,
                .foot = TRUE};
}

/* A row for each model, with its time plot beside its phase plane. */
static Cell in_rows(const Room *room, guint index) {
  LhRect body = room->body;
  double top = ROW_HEADING * room->em, gap = room->em;
  double pitch = (body.height - room->bottom + gap) / LH_N_COMPARED, height = pitch - top - gap;
  double width = body.width - 2 * room->left - room->right - room->em;
  double x = body.x + room->left, y = body.y + index * pitch;
  return (Cell){{x, y, body.width - room->left, top},
                {x, y + top, 0.62 * width, height},
                {x + 0.62 * width + room->right + room->left, y + top, 0.38 * width, height},
                TRUE,
                TRUE,
                .foot = index == LH_N_COMPARED - 1};
}

static Cell time_in_columns(const Room *room, guint index) {
  Cell cell = in_columns(room, index);
  cell.time.height = room->body.height - cell.heading.height - room->bottom;
  cell.phase.width = 0;
  return cell;
}

static Cell time_in_square(const Room *room, guint index) {
  LhRect body = room->body;
  guint column = index % 2, row = index / 2;
  double gap = GAP * room->em, top = HEADING * room->em;
  double width = (body.width - room->left - room->right - gap) / 2;
  double pitch = (body.height - room->bottom + room->em) / 2;
  double x = body.x + room->left + column * (width + gap), y = body.y + row * pitch;
  return (Cell){{x, y, width + 0.8 * gap, top},
                {x, y + top, width, pitch - top - room->em},
                {0, 0, 0, 0},
                column == 0,
                column == 1,
                .foot = row == 1};
}

typedef Cell (*Arrangement)(const Room *room, guint index);

/* How far the cell's plots exceed the least size, in their tightest direction. */
static double comfort(const Room *room, Arrangement arrangement) {
  Cell cell = arrangement(room, 0);
  double width = cell.phase.width != 0 ? fmin(cell.time.width, cell.phase.width) : cell.time.width;
  return fmin(width / LEAST_WIDTH, cell.time.height / LEAST_HEIGHT) / room->em;
}

static Arrangement arrange(const Room *room, gboolean with_planes) {
  Arrangement wide = with_planes ? in_columns : time_in_columns;
  Arrangement tall = with_planes ? in_rows : time_in_square;
  return comfort(room, wide) >= comfort(room, tall) ? wide : tall;
}

static void draw_heading(LhCanvas *canvas, const LhResult *result, LhRect bounds) {
  const LhStyle *style = canvas->style;
  const char *name = lh_translate(result->scenario->model->title);
  LhText how = {.size = 1.05, .down = 0.5, .bold = TRUE};
  double wanted = lh_canvas_measure(canvas, name, how).x;
  how.size *= CLAMP(0.97 * bounds.width / wanted, 0.75, 1);
  how.width = fmax(bounds.width, 1);
  LhPoint at = {bounds.x, bounds.y + 0.7 * style->em};
  double taken = lh_canvas_text(canvas, at, name, how).x + style->em;
  gboolean one_line = bounds.height < HEADING * style->em;
  at = one_line ? (LhPoint){at.x + taken, at.y} : (LhPoint){at.x, at.y + 1.35 * style->em};
  lh_canvas_text(
      canvas, at, lh_outcome_title(result->scenario->model, result->fate->outcome),
      (LhText){style->muted, .down = 0.5, .width = fmax(how.width - one_line * taken, 1)});
}

/* An inner axis is a bare line. */
static void draw_axis(LhCanvas *canvas, const LhFrame *frame, LhSide side, const LhTicks *ticks,
                      gboolean labelled, const char *title, LhColour colour) {
  lh_frame_draw_axis(canvas, frame, side, labelled ? ticks : &(LhTicks){0}, labelled ? title : NULL,
                     colour);
}

/* The unit is left out where the axis is too short for it. */
static char *variable_title(const LhStyle *style, const LhScenario *scenario, guint variable,
                            double length) {
  return length > 9 * style->em ? lh_variable_axis_title(scenario, variable)
                                : g_strdup(lh_scenario_variable_title(scenario, variable));
}

static void draw_time(LhCanvas *canvas, const LhFigure *figure, const Cell *cell) {
  const LhStyle *style = canvas->style;
  const LhScenario *scenario = figure->result->scenario;
  gboolean own = scenario->view.scale == LH_SCALE_OWN;
  LhTimePlot plot = {0};
  for (guint i = 0; i < 2; i++) {
    plot.frames[i] = lh_frame(cell->time, figure->limits.time, figure->limits.values[i]);
    plot.frames[i].y.log = scenario->view.scale == LH_SCALE_LOG;
  }
  plot.area = plot.frames[0].area;
  LhTicks times = lh_frame_x_ticks(&plot.frames[0], style), ticks[2];
  lh_time_plot_y_ticks(&plot, style, ticks);
  lh_frame_draw_grid(canvas, &plot.frames[0], &times, &ticks[0]);
  for (guint i = 0; i < (own ? 2 : 1); i++) {
    g_autofree char *title =
        own ? variable_title(style, scenario, i, plot.area.height) : g_strdup(_("Population"));
    draw_axis(canvas, &plot.frames[i], i ? LH_SIDE_RIGHT : LH_SIDE_LEFT, &ticks[i],
              i ? cell->right : cell->left, title, own ? lh_style_variable(style, i) : style->ink);
  }
  g_autofree char *title = lh_time_axis_title(scenario);
  draw_axis(canvas, &plot.frames[0], LH_SIDE_BOTTOM, &times, cell->foot, title, style->ink);
  lh_time_plot_draw_data(&plot, canvas, figure);
  if (figure->until <= lh_trajectory_span(figure->result->run).high)
    lh_time_plot_draw_moment(&plot, canvas, figure, figure->until);
}

static void draw_phase(LhCanvas *canvas, const LhFigure *figure, const Cell *cell) {
  const LhStyle *style = canvas->style;
  const LhScenario *scenario = figure->result->scenario;
  const guint *pair = scenario->view.pair;
  LhPhasePlot plot = {.frame =
                          lh_frame(cell->phase, figure->limits.plane[0], figure->limits.plane[1])};
  LhTicks x = lh_frame_x_ticks(&plot.frame, style), y = lh_frame_y_ticks(&plot.frame, style);
  g_autofree char *across = variable_title(style, scenario, pair[0], cell->phase.width);
  g_autofree char *up = variable_title(style, scenario, pair[1], cell->phase.height);
  draw_axis(canvas, &plot.frame, LH_SIDE_BOTTOM, &x, cell->foot || cell->alone,
            cell->foot ? across : NULL, lh_style_variable(style, pair[0]));
  draw_axis(canvas, &plot.frame, LH_SIDE_LEFT, &y, cell->left, up,
            lh_style_variable(style, pair[1]));
  lh_phase_plot_draw_data(&plot, canvas, figure);
  if (figure->until <= lh_trajectory_span(figure->result->run).high)
    lh_phase_plot_draw_moment(&plot, canvas, figure, figure->until);
}

static void draw_top(LhCanvas *canvas, LhRect area, LhSide side, LhRange range, guint variable) {
  const LhStyle *style = canvas->style;
  gboolean right = side == LH_SIDE_RIGHT;
  lh_canvas_text(
      canvas, (LhPoint){area.x + right * area.width, area.y - 0.1 * style->em},
      lh_number(range.high, 3).text,
      (LhText){lh_style_variable(style, variable), 0.85, .across = right, .down = 1, .bold = TRUE});
}

static void take_line(LhRect *area, const LhStyle *style) {
  area->y += 1.2 * style->em;
  area->height -= 1.2 * style->em;
}

/* Takes a line off the top of each area that has a bare upright axis, for the value there. */
static void draw_tops(LhCanvas *canvas, const LhFigure *figure, Cell *cell) {
  const LhScenario *scenario = figure->result->scenario;
  const LhLimits *limits = &figure->limits;
  gboolean bare_right = !cell->right && scenario->view.scale == LH_SCALE_OWN;
  if (!cell->left || bare_right)
    take_line(&cell->time, canvas->style);
  if (!cell->left)
    draw_top(canvas, cell->time, LH_SIDE_LEFT, limits->values[LH_HARE], LH_HARE);
  if (bare_right)
    draw_top(canvas, cell->time, LH_SIDE_RIGHT, limits->values[LH_LYNX], LH_LYNX);
  if (!cell->left && cell->phase.width > 0) {
    take_line(&cell->phase, canvas->style);
    draw_top(canvas, cell->phase, LH_SIDE_LEFT, limits->plane[1], scenario->view.pair[1]);
  }
}

static void mark_own_scale(LhCanvas *canvas, const Cell *cell) {
  LhColour tint = lh_colour_fade(canvas->style->ink, 0.045);
  lh_canvas_fill_rect(canvas, cell->time, tint);
  lh_canvas_text(canvas, (LhPoint){cell->time.x + 0.3 * canvas->style->em, cell->time.y},
                 _("Own scale"), (LhText){canvas->style->muted, 0.85, .width = cell->time.width});
  lh_canvas_fill_rect(canvas, cell->phase, tint);
}

/* Narrow plots take finer lines, or their cycles would run together. */
static void draw_cell(const LhCanvas *canvas, const LhFigure *figure, Cell cell) {
  LhStyle fine = *canvas->style;
  fine.line = CLAMP(cell.time.width / 115, 0.6 * fine.line, fine.line);
  LhCanvas borrowed = *canvas;
  borrowed.style = &fine;
  draw_heading(&borrowed, figure->result, cell.heading);
  if (cell.alone)
    draw_tops(&borrowed, figure, &cell);
  if (cell.own_scale)
    mark_own_scale(&borrowed, &cell);
  draw_time(&borrowed, figure, &cell);
  if (cell.phase.width > 0)
    draw_phase(&borrowed, figure, &cell);
}

static void merge(LhLegend *legend, const LhLegend *more) {
  for (guint i = 0; i < more->count; i++)
    lh_legend_add(legend, more->entries[i].label, more->entries[i]);
}

/* The pins and events are named as in the last model, the only one that has every parameter. */
static void fill_legend(LhLegend *legend, LhCanvas *canvas, const LhComparison *comparison,
                        const LhFigure *last, gboolean with_planes, LhRect bounds) {
  LhTimePlot time;
  lh_time_plot_layout(&time, canvas, last, bounds);
  *legend = time.legend;
  for (guint i = 0; with_planes && i < LH_N_COMPARED; i++) {
    LhScenario unpinned = *comparison->results[i]->scenario;
    LhResult result = *comparison->results[i];
    LhFigure figure = *last;
    LhPhasePlot phase;
    unpinned.n_pins = 0;
    result.scenario = &unpinned;
    figure.result = &result;
    lh_phase_plot_layout(&phase, canvas, &figure, bounds);
    merge(legend, &phase.legend);
  }
}

/* Sets the legend under `room`, which loses that much height. Whole rows are kept for it, whatever
 * kinds of point there are just now, so that the plots hold still in a drag. */
static LhRect make_room_for(const LhLegend *legend, LhCanvas *canvas, gboolean with_planes,
                            Room *room) {
  LhLegend fullest = *legend;
  const char *kinds[] = {_("Stable"), _("Unstable"), _("Saddle"), _("Centre"), _("Limit cycle")};
  for (guint i = 0; with_planes && i < G_N_ELEMENTS(kinds); i++)
    lh_legend_add(&fullest, kinds[i], (LhLegendEntry){.marker = LH_MARKER_DISC});
  LhRect rect = room->body;
  rect.height = fmin(lh_legend_height(canvas, &fullest, rect.width), room->body.height / 3);
  room->body.height -= rect.height;
  rect.y += room->body.height;
  return rect;
}

static Room room_in(const LhStyle *style, const LhFigure *figure, LhRect bounds) {
  const LhLimits *limits = &figure->limits;
  LhScale scale = figure->result->scenario->view.scale;
  double left = fmax(lh_frame_side_margin(style, limits->values[0], scale == LH_SCALE_LOG),
                     lh_frame_side_margin(style, limits->plane[1], FALSE));
  double right = scale == LH_SCALE_OWN ? lh_frame_side_margin(style, limits->values[1], FALSE)
                                       : 1.6 * style->em;
  return (Room){bounds, style->em, left, right, lh_frame_bottom_margin(style)};
}

/* If a cell that labels the others takes its own scale, each must speak for itself. */
static void draw_cells(LhCanvas *canvas, const LhComparison *comparison, const LhFigure *shared,
                       const Room *room, Arrangement arrangement) {
  LhFigure figures[LH_N_COMPARED];
  Cell cells[LH_N_COMPARED];
  gboolean labels_lost = FALSE;
  for (guint i = 0; i < LH_N_COMPARED; i++) {
    figures[i] = *shared;
    figures[i].result = comparison->results[i];
    cells[i] = arrangement(room, i);
    cells[i].own_scale =
        lh_comparison_outgrows(figures[i].result, &shared->limits, &figures[i].limits);
    gboolean lends_labels = cells[i].left != cells[i].right || i == LH_N_COMPARED - 1;
    labels_lost |= cells[i].own_scale && lends_labels;
  }
  for (guint i = 0; i < LH_N_COMPARED; i++) {
    cells[i].alone = cells[i].own_scale || labels_lost;
    draw_cell(canvas, &figures[i], cells[i]);
  }
}

void lh_comparison_draw(LhCanvas *canvas, const LhComparison *comparison, const LhLimits *limits,
                        double until, LhRect bounds) {
  LhFigure figure = {.result = comparison->results[LH_N_COMPARED - 1],
                     .limits = *limits,
                     .until = until,
                     .no_legend = TRUE};
  LhLegend legend;
  LhRect foot;
  Room room;
  Arrangement arrangement = NULL;
  for (int with_planes = 1; with_planes >= 0; with_planes--) {
    room = room_in(canvas->style, &figure, bounds);
    fill_legend(&legend, canvas, comparison, &figure, with_planes, bounds);
    foot = make_room_for(&legend, canvas, with_planes, &room);
    arrangement = arrange(&room, with_planes);
    if (comfort(&room, arrangement) >= 1)
      break;
  }
  lh_legend_draw(canvas, &legend, foot);
  draw_cells(canvas, comparison, &figure, &room, arrangement);
}
