/* A sheet understood as named columns over rows of data, and the steps that read it. Each step adds
 * notes to the frame's reading, and one that returns FALSE has set the reading's error. */
#pragma once

#include "io/table/grid.h"
#include "io/table/words.h"

typedef struct {
  guint source;        /* the grid's column */
  const char *heading; /* or NULL */
  const char *unit;    /* from a row of units, or NULL */
  guint species;       /* in long form, the number from 1 of the species whose rows it has; or 0 */
  LhMeaning meaning;
  char label[200]; /* for messages: “hare”, or column 2 */
  gboolean holds_numbers, holds_dates, holds_text;
  gboolean is_ordered;     /* runs mostly one way, as time does */
  gboolean has_repeats;    /* some row has the same cell as the one before */
  gboolean is_row_number;  /* 0, 1, 2 … or 1, 2, 3 … */
  gboolean completes_time; /* a month, day or time of day that was added to the time */
} LhColumn;

typedef struct {
  const LhGrid *grid;
  const LhTableOptions *options;
  LhTableReading *reading;
  GArray *rows;           /* guint: the grid's rows of data */
  GArray *columns;        /* LhColumn */
  int header;             /* the grid's row of names, or -1 */
  guint unmatched_header; /* the line of names that do not line up with the columns, or 0 */
  gboolean is_long;
  GByteArray *species_of_row; /* in long form */
  const char *species_heading;
  guint n_named; /* how many species were recognised by name */
} LhFrame;

static inline LhColumn *lh_frame_column(const LhFrame *frame, guint column) {
  return &g_array_index(frame->columns, LhColumn, column);
}

/* `row` counts rows of data, here and below. */
static inline const char *lh_frame_cell(const LhFrame *frame, guint row, const LhColumn *column) {
  return lh_grid_cell(frame->grid, g_array_index(frame->rows, guint, row), column->source);
}

static inline guint lh_frame_line(const LhFrame *frame, guint row) {
  return lh_grid_row(frame->grid, g_array_index(frame->rows, guint, row))->line;
}

/* header.c: finds the names and units, and the grid's row where the data begin. */
gboolean lh_frame_find_header(LhFrame *frame, guint *first_row);

/* rows.c: lists the rows of data, and checks that their cells line up. */
gboolean lh_frame_find_rows(LhFrame *frame, guint first_row);

/* columns.c: works out what each column holds. */
void lh_frame_describe_columns(LhFrame *frame);
void lh_column_set_heading(LhColumn *column, const char *heading);
/* The column that `name` names, with or without its unit, or -1. */
int lh_frame_column_named(const LhFrame *frame, const char *name);

/* long-form.c: turns a column of species and a column of counts into a column for each species. */
void lh_frame_spread_species(LhFrame *frame);
gboolean lh_frame_row_belongs(const LhFrame *frame, guint row, const LhColumn *column);

/* roles.c */
gboolean lh_frame_assign_roles(LhFrame *frame);
void lh_frame_note_unused(LhFrame *frame);
int lh_frame_guess_time(const LhFrame *frame);
/* The three names of the options' `columns`, or NULL if it is unset or malformed. */
GStrv lh_frame_chosen_columns(const LhFrame *frame);

/* numbers.c: a value for each row, NaN where the cell is no number or belongs to another species.
 */
gboolean lh_frame_read_numbers(LhFrame *frame, const LhColumn *column, double *values);

/* times.c: a time for each row, NaN where it has none, and their unit (NULL for years). */
gboolean lh_frame_read_times(LhFrame *frame, double *times, char **unit);

/* dates.c: whether the column holds dates in any form, and their times as above. */
gboolean lh_frame_has_dates(const LhFrame *frame, const LhColumn *column);
gboolean lh_frame_read_dates(LhFrame *frame, const LhColumn *column, double *times, char **unit);

/* observe.c: sets the reading's observations. */
gboolean lh_frame_observe(LhFrame *frame);
