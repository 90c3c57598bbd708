/* The cells get a border of one more all round. An edge joins a cell to the next in its row (even
 * numbers) or its column (odd). Each square links the edges that lines pass, with the inside on
 * their left, and the links are then walked. */
#include "analysis/sweep/outline.h"

#include <math.h>

typedef struct {
  const LhOutlining *outlining;
  guint width;
  guint8 *sides;
  guint *next;     /* for each edge, the one that the line passes next; 0 for none */
  guint8 *entered; /* whether any edge leads to it */
} Grid;

GArray *lh_polylines_new(void) {
  return g_array_new(FALSE, FALSE, sizeof(LhPoint));
}

void lh_polylines_end(GArray *lines) {
  LhPoint end = {NAN, NAN};
  if (lines->len > 0 && !isnan(g_array_index(lines, LhPoint, lines->len - 1).x))
    g_array_append_val(lines, end);
}

LhPoint lh_cell_place(guint size, guint cell) {
  guint row = cell / size, column = cell % size;
  return (LhPoint){column / (size - 1.0), row / (size - 1.0)};
}

static void link_square(Grid *grid, guint corner) {
  guint above = corner + grid->width;
  /* Anticlockwise: edge k runs from corner k to corner k + 1. */
  guint8 sides[4] = {grid->sides[corner], grid->sides[corner + 1], grid->sides[above + 1],
                     grid->sides[above]};
  guint edges[4] = {2 * corner, 2 * (corner + 1) + 1, 2 * above, 2 * corner + 1};
  if ((sides[0] | sides[1] | sides[2] | sides[3]) != LH_SIDE_INSIDE)
    return;
  for (int from = 0; from < 4; from++) {
    if (!sides[from] || sides[(from + 1) % 4])
      continue;
    int to = (from + 1) % 4;
    while (!sides[(to + 1) % 4])
      to = (to + 1) % 4;
    grid->next[edges[from]] = edges[to];
    grid->entered[edges[to]] = TRUE;
  }
}

/* The map's cell for one of the grid's; the border has the cell beside it. */
static guint cell_of(const Grid *grid, guint index) {
  guint size = grid->outlining->size;
  return (CLAMP(index / grid->width, 1, size) - 1) * size + CLAMP(index % grid->width, 1, size) - 1;
}

static LhPoint point_on(const Grid *grid, guint edge) {
  const LhOutlining *outlining = grid->outlining;
  guint first = edge / 2, second = first + (edge % 2 ? grid->width : 1);
  guint inside = cell_of(grid, grid->sides[first] ? first : second);
  guint outside = cell_of(grid, grid->sides[first] ? second : first);
  LhPoint a = lh_cell_place(outlining->size, inside), b = lh_cell_place(outlining->size, outside);
  double share = inside == outside ? 0 : outlining->crossing(inside, outside, outlining->data);
  return (LhPoint){a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)};
}

static void walk(Grid *grid, guint edge, GArray *lines) {
  while (edge) {
    LhPoint point = point_on(grid, edge);
    g_array_append_val(lines, point);
    guint next = grid->next[edge];
    grid->next[edge] = 0;
    edge = next;
  }
  lh_polylines_end(lines);
}

void lh_outline(const LhOutlining *outlining, GArray *lines) {
  gsize size = outlining->size, width = size + 2, area = width * width;
  g_autofree guint8 *sides = g_malloc(area), *entered = g_malloc0(2 * area);
  g_autofree guint *next = g_new0(guint, 2 * area);
  Grid grid = {outlining, (guint)width, sides, next, entered};
  memset(sides, outlining->closed ? LH_SIDE_OUTSIDE : LH_SIDE_UNKNOWN, area);
  for (gsize row = 0; row < size; row++)
    memcpy(&sides[(row + 1) * width + 1], &outlining->sides[row * size], size);
  for (guint row = 0; row <= size; row++)
    for (guint column = 0; column <= size; column++)
      link_square(&grid, row * grid.width + column);
  for (guint edge = 0; edge < 2 * area; edge++)
    if (next[edge] && !entered[edge])
      walk(&grid, edge, lines);
  for (guint edge = 0; edge < 2 * area; edge++)
    if (next[edge])
      walk(&grid, edge, lines);
}
