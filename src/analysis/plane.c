/* Nullclines by marching squares. Each crossing of a grid edge is refined onto the curve, and each
 * chord between crossings is split until it hugs the curve. */
#include "analysis/plane.h"

#include <math.h>

#define CELLS 36
#define NODES (CELLS + 1)
#define SMOOTHNESS 2e-4 /* the most that a chord may stray, as a share of the view */
#define MOST_SPLITS 5

typedef struct {
  LhPoint at;
  int next[2]; /* the crossings it is joined to, or −1 */
  gboolean drawn;
} Crossing;

/* Points are held as shares of `view`, from 0 to 1. */
typedef struct {
  const LhModel *model;
  const double *parameters;
  guint variable;
  LhRange view[2];
  double values[NODES][NODES];
  int crossing_on[2][NODES][NODES]; /* of the edge rightward and upward from a node, or −1 */
  GArray *crossings;
  GArray *lines;
} Contour;

gboolean lh_model_has_plane(const LhModel *model) {
  return model->n_variables == 2 && !model->delayed && !model->forced;
}

static LhPoint in_view(const Contour *contour, LhPoint share) {
  const LhRange *view = contour->view;
  return (LhPoint){view[0].low + share.x * (view[0].high - view[0].low),
                   view[1].low + share.y * (view[1].high - view[1].low)};
}

static double growth_at(const Contour *contour, LhPoint point) {
  double state[2] = {point.x, point.y}, growth[2];
  contour->model->growth(contour->model,
                         &(LhMoment){.state = state, .parameters = contour->parameters}, growth);
  return growth[contour->variable];
}

static double value_at(const Contour *contour, LhPoint share) {
  return growth_at(contour, in_view(contour, share));
}

static LhPoint between(LhPoint a, LhPoint b, double share) {
  return (LhPoint){a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)};
}

static gboolean straddles(double a, double b) {
  return (a > 0) != (b > 0) && !isnan(a) && !isnan(b);
}

/* The zero between two points, by false position with a halving every third try. A sign that
 * changes across a pole or a jump never gives a small value, and is refused. */
static gboolean find_zero(const Contour *contour, LhPoint a, double at_a, LhPoint b, double at_b,
                          LhPoint *zero) {
  double small = fmin(fabs(at_a), fabs(at_b)), typical = fmax(fabs(at_a), fabs(at_b));
  double value = NAN;
  for (guint i = 0; i < 75; i++) {
    double share = at_a / (at_a - at_b);
    *zero = between(a, b, (i % 3 == 2 && i > 2) || !(share >= 0 && share <= 1) ? 0.5 : share);
    value = value_at(contour, *zero);
    if (!(fabs(value) > 1e-8 * small) || fabs(b.x - a.x) + fabs(b.y - a.y) < 1e-12)
      break;
    if (straddles(at_a, value)) {
      b = *zero;
      at_b = value;
    } else {
      a = *zero;
      at_a = value;
    }
  }
  return fabs(value) <= 1e-4 * (isfinite(typical) ? typical : small) &&
         (fabs(value) <= 1e-3 * small || small < 1e-3 * typical);
}

static LhPoint node(guint i, guint j) {
  return (LhPoint){(double)i / CELLS, (double)j / CELLS};
}

static int cross_edge(Contour *contour, guint i, guint j, guint to_i, guint to_j) {
  if (to_i > CELLS || to_j > CELLS)
    return -1;
  double from = contour->values[i][j], to = contour->values[to_i][to_j];
  Crossing crossing = {.next = {-1, -1}};
  if (!straddles(from, to) ||
      !find_zero(contour, node(i, j), from, node(to_i, to_j), to, &crossing.at))
    return -1;
  g_array_append_val(contour->crossings, crossing);
  return (int)contour->crossings->len - 1;
}

static Crossing *crossing_at(const Contour *contour, int index) {
  return &g_array_index(contour->crossings, Crossing, index);
}

static void join(Contour *contour, int a, int b) {
  Crossing *first = crossing_at(contour, a), *second = crossing_at(contour, b);
  first->next[first->next[0] >= 0] = b;
  second->next[second->next[0] >= 0] = a;
}

static void join_in_cell(Contour *contour, guint i, guint j) {
  const int sides[] = {contour->crossing_on[0][i][j], contour->crossing_on[1][i + 1][j],
                       contour->crossing_on[0][i][j + 1], contour->crossing_on[1][i][j]};
  int found[4];
  guint count = 0;
  for (guint k = 0; k < 4; k++)
    if (sides[k] >= 0)
      found[count++] = sides[k];
  if (count == 2)
    join(contour, found[0], found[1]);
  if (count == 4) {
    /* Two branches: the middle of the cell says which corners they cut off. */
    double middle = value_at(contour, between(node(i, j), node(i + 1, j + 1), 0.5));
    guint turn = straddles(middle, contour->values[i][j]);
    join(contour, found[turn], found[turn + 1]);
    join(contour, found[turn + 2], found[(turn + 3) % 4]);
  }
}

static void add_point(Contour *contour, LhPoint point) {
  g_array_append_val(contour->lines, point);
}

static LhPoint aside(LhPoint from, LhPoint normal, double distance) {
  return (LhPoint){CLAMP(from.x + distance * normal.x, 0, 1),
                   CLAMP(from.y + distance * normal.y, 0, 1)};
}

static gboolean zero_across(const Contour *contour, LhPoint middle, LhPoint normal, double reach,
                            LhPoint *zero) {
  LhPoint left = aside(middle, normal, reach), right = aside(middle, normal, -reach);
  double at_left = value_at(contour, left), at_right = value_at(contour, right);
  return straddles(at_left, at_right) &&
         (!zero || find_zero(contour, left, at_left, right, at_right, zero));
}

/* Adds the curve after `from`, up to and including `to`. */
static void add_arc(Contour *contour, LhPoint from, LhPoint to, guint splits) {
  double dx = to.x - from.x, dy = to.y - from.y, length = sqrt(dx * dx + dy * dy);
  if (length == 0)
    return;
  LhPoint middle = between(from, to, 0.5), normal = {-dy / length, dx / length}, zero;
  if (splits < MOST_SPLITS && !zero_across(contour, middle, normal, SMOOTHNESS, NULL) &&
      zero_across(contour, middle, normal, length / 2, &zero)) {
    add_arc(contour, from, zero, splits + 1);
    add_arc(contour, zero, to, splits + 1);
  } else {
    add_point(contour, in_view(contour, to));
  }
}

static void add_chain(Contour *contour, int first) {
  guint begin = contour->lines->len;
  add_point(contour, in_view(contour, crossing_at(contour, first)->at));
  for (int previous = -1, index = first; index >= 0 && !crossing_at(contour, index)->drawn;) {
    Crossing *crossing = crossing_at(contour, index);
    int next = crossing->next[crossing->next[0] == previous];
    crossing->drawn = TRUE;
    if (next >= 0)
      add_arc(contour, crossing->at, crossing_at(contour, next)->at, 0);
    previous = index;
    index = next;
  }
  if (contour->lines->len - begin < 2)
    g_array_set_size(contour->lines, begin);
  else
    add_point(contour, (LhPoint){NAN, NAN});
}

static void trace(Contour *contour) {
  for (guint i = 0; i < NODES; i++)
    for (guint j = 0; j < NODES; j++)
      contour->values[i][j] = value_at(contour, node(i, j));
  for (guint i = 0; i < NODES; i++)
    for (guint j = 0; j < NODES; j++) {
      contour->crossing_on[0][i][j] = cross_edge(contour, i, j, i + 1, j);
      contour->crossing_on[1][i][j] = cross_edge(contour, i, j, i, j + 1);
    }
  for (guint i = 0; i < CELLS; i++)
    for (guint j = 0; j < CELLS; j++)
      join_in_cell(contour, i, j);

  /* Open chains are begun at an end. What is then left is closed loops. */
  for (guint loops = 0; loops < 2; loops++)
    for (int k = 0; k < (int)contour->crossings->len; k++)
      if (!crossing_at(contour, k)->drawn && (loops || crossing_at(contour, k)->next[1] < 0))
        add_chain(contour, k);
}

/* The line where variable `zeroed` is 0. No change of sign reveals it when it is the view's edge,
 * or a factor that `growth` leaves out. */
static void add_axis(Contour *contour, guint zeroed) {
  LhRange across = contour->view[zeroed], along = contour->view[1 - zeroed];
  LhPoint from = zeroed == 0 ? (LhPoint){0, along.low} : (LhPoint){along.low, 0};
  LhPoint to = zeroed == 0 ? (LhPoint){0, along.high} : (LhPoint){along.high, 0};
  gboolean factor = zeroed == contour->variable && contour->model->variables[zeroed].proportional;
  gboolean still =
      factor ? across.low <= 0 && across.high >= 0 : across.low == 0 || across.high == 0;
  for (guint k = 0; k < 8 && still && !factor; k++)
    still = growth_at(contour, between(from, to, (k + G_LN2) / 8)) == 0;
  if (!still)
    return;
  add_point(contour, from);
  add_point(contour, to);
  add_point(contour, (LhPoint){NAN, NAN});
}

GArray *lh_nullclines(const LhModel *model, const double *parameters, guint variable,
                      const LhRange view[2]) {
  GArray *lines = g_array_sized_new(FALSE, FALSE, sizeof(LhPoint), 128);
  g_return_val_if_fail(model->n_variables == 2, lines);
  Contour contour = {
      .model = model, .parameters = parameters, .variable = variable, .lines = lines};
  for (guint i = 0; i < 2; i++) {
    contour.view[i] = view[i];
    if (lh_variable_is_unsigned(&model->variables[i]))
      contour.view[i].low = fmax(view[i].low, 0);
    if (!isnormal(contour.view[i].high - contour.view[i].low) || view[i].high < contour.view[i].low)
      return lines;
  }
  add_axis(&contour, 0);
  add_axis(&contour, 1);
  /* The grid keeps just off an axis, where a rate may be 0 all along, or 0/0. */
  for (LhRange *range = contour.view; range < contour.view + 2; range++) {
    if (range->low == 0)
      range->low = 1e-40 * range->high;
    if (range->high == 0)
      range->high = 1e-12 * range->low;
  }

  g_autoptr(GArray) crossings = g_array_sized_new(FALSE, FALSE, sizeof(Crossing), 4 * NODES);
  contour.crossings = crossings;
  trace(&contour);
  return lines;
}
