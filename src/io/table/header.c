/* Where the data begin, and which of the rows above them holds the names and the units. */
#include "io/table/cell.h"
#include "io/table/frame.h"
#include "io/table/notes.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { BANNER_ROWS = 200, SAMPLE_ROWS = 500, HEADER_ROWS = 4 };

static gboolean is_data(const LhGrid *grid, guint row) {
  return !lh_grid_row(grid, row)->is_comment && lh_grid_count_values(grid, row) >= 2;
}

static guint row_flags(const LhGrid *grid, guint row) {
  guint flags = 0;
  for (guint column = 0; column < lh_grid_row(grid, row)->n_cells; column++)
    flags |= lh_words_meaning(lh_grid_cell(grid, row, column)).flags;
  return flags;
}

/* How many of time, prey and predator a row names. */
static guint count_roles(const LhGrid *grid, guint row) {
  guint flags = row_flags(grid, row);
  return !!(flags & LH_WORD_TIME) + !!(flags & (LH_WORD_PREY | LH_WORD_SPECIES)) +
         !!(flags & LH_WORD_PREDATOR);
}

/* A banner can hold numbers too (“Years, 1900, 1920”), so a clear header below it wins. */
static guint find_data(const LhGrid *grid) {
  guint start = 0, run = 0, n_rows = grid->rows->len;
  gboolean all_labelled = TRUE;
  for (guint row = 0; row + 1 < MIN(n_rows, BANNER_ROWS) && run < 3 && !start; row++) {
    run = is_data(grid, row) ? run + 1 : 0;
    all_labelled &= !run || !lh_cell_is_value(lh_grid_cell(grid, row, 0));
    if (lh_grid_row(grid, row)->is_comment || lh_grid_count_values(grid, row) > 0)
      continue;
    gboolean heads_times = all_labelled && lh_grid_row(grid, row)->n_cells > 1 &&
                           is_data(grid, row + 1) &&
                           lh_cell_is_value(lh_grid_cell(grid, row + 1, 0));
    if (heads_times || count_roles(grid, row) >= 2)
      start = row + 1;
  }
  for (guint i = 0; i < n_rows; i++)
    if (is_data(grid, (start + i) % n_rows))
      return (start + i) % n_rows;
  return n_rows;
}

static gboolean refuse_no_data(LhFrame *frame) {
  const LhGrid *grid = frame->grid;
  if (grid->rows->len == 0)
    return lh_ask(frame->reading, LH_QUESTION_NONE, _("The table is empty."));
  guint row = grid->rows->len / 2;
  if (lh_cell_is_value(lh_grid_cell(grid, row, 0)) &&
      lh_cell_kind(lh_grid_cell(grid, row, 1)) == LH_CELL_TEXT)
    return lh_ask(frame->reading, LH_QUESTION_NONE,
                  _("The table has no counts: “%s” on line %u is not a number."),
                  lh_grid_cell(grid, row, 1), lh_grid_row(grid, row)->line);
  return lh_ask(frame->reading, LH_QUESTION_NONE,
                _("The table has no data: no row holds both a time and a count."));
}

/* pandas heads unnamed columns 0, 1, 2 …, which only years or row names below tell from data. */
static gboolean numbers_the_columns(const LhGrid *grid, guint row) {
  guint n_cells = lh_grid_row(grid, row)->n_cells, start = *lh_grid_cell(grid, row, 0) == '\0';
  for (guint column = start; column < n_cells; column++)
    if (lh_cell_likely_number(lh_grid_cell(grid, row, column)) != column - start)
      return FALSE;
  if (row + 1 >= grid->rows->len || !is_data(grid, row + 1))
    return FALSE;
  const char *below = lh_grid_cell(grid, row + 1, 0);
  return start ? *below != '\0' : lh_cell_likely_number(below) >= 1500;
}

/* The shape of the first rows of data. */
typedef struct {
  gboolean has_values[LH_TABLE_MAX_COLUMNS];
  guint n_value_columns, first_value_column;
  guint width; /* the commonest number of cells */
} Shape;

static void measure(const LhGrid *grid, guint first, Shape *shape) {
  int votes[LH_TABLE_MAX_COLUMNS] = {0};
  guint widths[LH_TABLE_MAX_COLUMNS + 1] = {0};
  for (guint row = first; row < MIN(grid->rows->len, first + SAMPLE_ROWS); row++) {
    if (!is_data(grid, row))
      continue;
    guint n_cells = lh_grid_row(grid, row)->n_cells;
    if (++widths[n_cells] > widths[shape->width])
      shape->width = n_cells;
    for (guint column = 0; column < n_cells; column++) {
      LhCellKind kind = lh_cell_kind(lh_grid_cell(grid, row, column));
      votes[column] += kind == LH_CELL_TEXT ? -1 : kind != LH_CELL_MISSING;
    }
  }
  for (guint column = grid->n_columns; column-- > 0;) {
    shape->has_values[column] = votes[column] > 0;
    shape->n_value_columns += votes[column] > 0;
    if (votes[column] > 0)
      shape->first_value_column = column;
  }
}

static guint count_over_values(const LhGrid *grid, guint row, const Shape *shape, LhCellKind kind) {
  guint count = 0;
  for (guint column = 0; column < lh_grid_row(grid, row)->n_cells; column++)
    count += shape->has_values[column] && lh_cell_kind(lh_grid_cell(grid, row, column)) == kind;
  return count;
}

/* Rows with a time but no counts can come before the first full one. */
static guint include_sparse_rows(const LhGrid *grid, guint first, const Shape *shape) {
  for (guint row = first; row-- > 0;) {
    if (lh_grid_row(grid, row)->is_comment)
      continue;
    gboolean has_time = lh_cell_is_value(lh_grid_cell(grid, row, shape->first_value_column));
    gboolean has_words = count_over_values(grid, row, shape, LH_CELL_TEXT) > 0;
    if (has_time ? has_words && count_roles(grid, row) > 0
                 : has_words || count_over_values(grid, row, shape, LH_CELL_NUMBER) == 0)
      break;
    first = row;
  }
  return first;
}

static gboolean is_row_of_units(const LhGrid *grid, guint row) {
  guint n_units = 0, n_filled = 0;
  for (guint column = 0; column < lh_grid_row(grid, row)->n_cells; column++) {
    const char *cell = lh_grid_cell(grid, row, column);
    LhMeaning meaning = lh_words_meaning(cell);
    if (meaning.flags & LH_WORD_SPECIES)
      return FALSE;
    if (lh_cell_is_missing(cell) || (meaning.flags & LH_WORD_TIME))
      continue;
    n_filled++;
    n_units += strchr("([", *cell) || strpbrk(cell, "/%") ||
               (meaning.flags & (LH_WORD_UNIT | LH_WORD_ANIMALS)) == LH_WORD_UNIT;
  }
  return 2 * n_units > n_filled;
}

/* 0 if the row cannot be the header, and otherwise more the likelier it is. */
static guint header_score(const LhGrid *grid, guint row, const Shape *shape) {
  const LhRow *cells = lh_grid_row(grid, row);
  guint n_names = count_over_values(grid, row, shape, LH_CELL_TEXT);
  guint n_roles = count_roles(grid, row);
  gboolean is_title =
      cells->n_cells == 1 ||
      (n_roles == 0 &&
       (n_names < 2 || (n_names < shape->n_value_columns && cells->n_cells < shape->width)));
  if (is_title || (n_roles < 2 && 2 * n_names < shape->n_value_columns))
    return 0;

  /* Split at its spaces, a sentence can pass for a header. */
  if (cells->is_comment || grid->separator == ' ') {
    guint first = lh_words_meaning(lh_grid_cell(grid, row, 0)).flags;
    guint n_cells = cells->n_cells - (*lh_grid_cell(grid, row, 0) == '\0');
    guint last = lh_words_meaning(lh_grid_cell(grid, row, cells->n_cells - 1)).flags;
    gboolean has_spare = n_roles == 3 && (first & LH_WORD_TIME) && !(last & LH_WORD_ROLES);
    if (n_cells > shape->width + has_spare || n_cells + 1 < shape->width ||
        (n_roles < 3 && (row_flags(grid, row) & LH_WORD_PROSE) && !(first & LH_WORD_TIME)))
      return 0;
    if (cells->is_comment && (n_roles == 0 || (n_roles < 3 && (first & LH_WORD_ANIMALS))))
      return 0;
  }
  return 1 + 4 * n_roles + (cells->is_comment ? 0 : 6) + (is_row_of_units(grid, row) ? 0 : 5) +
         (n_names == shape->n_value_columns);
}

static int find_names(const LhGrid *grid, guint first, const Shape *shape) {
  int best = -1;
  guint best_score = 0, n_tried = 0;
  for (guint row = first; row-- > 0 && n_tried < HEADER_ROWS && first - row < BANNER_ROWS;) {
    /* The rows of one header have no empty line between them. */
    if (best >= 0 && lh_grid_row(grid, row)->line + 1 < lh_grid_row(grid, row + 1)->line &&
        !lh_grid_row(grid, best)->is_comment && !is_row_of_units(grid, best))
      break;
    guint score = header_score(grid, row, shape);
    n_tried += !lh_grid_row(grid, row)->is_comment;
    if (score > best_score) {
      best = (int)row;
      best_score = score;
    }
  }
  return best;
}

static gboolean rises(const LhGrid *grid, guint first, guint column) {
  for (guint row = first + 1; row < MIN(grid->rows->len, first + 20); row++)
    if (lh_cell_likely_number(lh_grid_cell(grid, row, column)) <
        lh_cell_likely_number(lh_grid_cell(grid, row - 1, column)))
      return FALSE;
  return TRUE;
}

/* How many columns to the right of its name each column lies. R writes no name over its row names,
 * and the mark of a comment can take up a cell. */
static int header_offset(const LhGrid *grid, guint header, guint first, const Shape *shape) {
  const LhRow *names = lh_grid_row(grid, header);
  const char *first_name = lh_grid_cell(grid, header, 0);
  if (names->is_comment && !*first_name && names->n_cells == shape->width + 1)
    return -1;
  if (!grid->separator || !*first_name || names->n_fields + 1U != shape->width)
    return 0;
  if (!(lh_words_meaning(first_name).flags & LH_WORD_TIME))
    return rises(grid, first, 0) && lh_cell_kind(lh_grid_cell(grid, first, 0)) != LH_CELL_MISSING;
  gboolean row_names =
      !shape->has_values[0] || lh_cell_likely_number(lh_grid_cell(grid, first, 0)) <= 1;
  return row_names && rises(grid, first, 0) && rises(grid, first, 1);
}

static const char *cell_or_null(const LhGrid *grid, int row, int column) {
  const char *cell = row >= 0 && column >= 0 ? lh_grid_cell(grid, (guint)row, (guint)column) : "";
  return lh_cell_is_missing(cell) ? NULL : cell;
}

static int find_units(const LhGrid *grid, int header, guint first) {
  guint below = (guint)header + 1;
  if (header < 0)
    return -1;
  if (below < first && lh_grid_row(grid, below)->n_cells > 1 &&
      (!lh_grid_row(grid, below)->is_comment || is_row_of_units(grid, below)))
    return (int)below;
  if (header > 0 && !lh_grid_row(grid, header - 1)->is_comment &&
      lh_grid_row(grid, header - 1)->n_cells == lh_grid_row(grid, header)->n_cells &&
      is_row_of_units(grid, header - 1))
    return header - 1;
  return -1;
}

static void note_banner(LhFrame *frame, guint first, int units) {
  LhTally skipped = {0};
  for (int row = 0; row < (int)first; row++)
    if (row != frame->header && row != units)
      lh_tally_add(&skipped, lh_grid_row(frame->grid, row)->line, NULL);
  if (skipped.count)
    lh_note(frame->reading, _("Skipped the text above the data (%s)."),
            lh_tally_lines(&skipped).text);
  if (units >= 0)
    lh_note(frame->reading, _("Line %u was read as units."), lh_grid_row(frame->grid, units)->line);
}

gboolean lh_frame_find_header(LhFrame *frame, guint *first_row) {
  const LhGrid *grid = frame->grid;
  guint first = find_data(grid);
  if (first == grid->rows->len)
    return refuse_no_data(frame);
  gboolean numbered = numbers_the_columns(grid, first);
  Shape shape = {0};
  measure(grid, first, &shape);
  *first_row = numbered ? first + 1 : include_sparse_rows(grid, first, &shape);
  frame->header = find_names(grid, *first_row, &shape);
  int units = find_units(grid, frame->header, *first_row);
  int offset = frame->header < 0 ? 0 : header_offset(grid, frame->header, first, &shape);
  note_banner(frame, *first_row, units);
  if (offset > 0)
    lh_note(frame->reading, _("The header is one name short, so the first column was taken to hold "
                              "the names of the rows."));

  for (int source = 0; source < (int)grid->n_columns; source++) {
    const char *name = cell_or_null(grid, frame->header, source - offset);
    const char *unit = cell_or_null(grid, units, source - offset);
    LhColumn column = {.source = (guint)source, .unit = name ? unit : NULL};
    lh_column_set_heading(&column, name ? name : unit);
    g_array_append_val(frame->columns, column);
  }
  guint above = *first_row - 1;
  if (frame->header < 0 && *first_row > 0 && count_roles(grid, above) == 3 &&
      !(row_flags(grid, above) & LH_WORD_PROSE))
    frame->unmatched_header = lh_grid_row(grid, above)->line;
  return TRUE;
}
