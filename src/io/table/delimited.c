#include "io/table/delimited.h"

#include "io/table/cell.h"
#include "io/table/gaps.h"
#include "model/error.h"

#include <csv.h>
#include <glib/gi18n-lib.h>
#include <string.h>

enum { MAX_RECORD_BYTES = 1 << 20, SAMPLE_DATA_LINES = 200, SAMPLE_BYTES = 1 << 20 };

typedef struct {
  char separator;      /* ' ' for any white space */
  gboolean merge_runs; /* several separators in a row are one */
  guint width;         /* the number of cells in a row of data, where it is known */
} Dialect;

typedef struct {
  Dialect dialect;
  LhGrid *grid;
  struct csv_parser csv;
  GString *scratch;
  const char *full_line; /* the last that had every cell, where spaces separate them */
  guint column;
  gboolean record_ended;
  GError *error;
} Splitter;

static const char *line_end(const char *line) {
  return line + strcspn(line, "\n");
}

static void on_field(void *text, size_t length, void *data) {
  Splitter *splitter = data;
  if (splitter->error || (!text && splitter->dialect.merge_runs))
    return;
  const char *cell = text ? lh_cell_store_add(splitter->grid->store, text, length) : "";
  lh_grid_put(splitter->grid, splitter->column++, cell, &splitter->error);
}

static void on_record(int terminator G_GNUC_UNUSED, void *data) {
  ((Splitter *)data)->record_ended = TRUE;
}

static gboolean feed(Splitter *splitter, const char *text, const char *end) {
  size_t length = (size_t)(end - text);
  return csv_parse(&splitter->csv, text, length, on_field, on_record, splitter) == length &&
         csv_parse(&splitter->csv, "\n", 1, on_field, on_record, splitter) == 1;
}

static void restart_record(Splitter *splitter, char separator, char quote) {
  csv_fini(&splitter->csv, NULL, NULL, NULL);
  csv_set_delim(&splitter->csv, (guchar)separator);
  csv_set_quote(&splitter->csv, (guchar)quote);
  lh_grid_abandon_row(splitter->grid);
  splitter->column = 0;
  splitter->record_ended = FALSE;
}

/* Splits the record that starts at `line`, and returns the end of its last line. Quotes that do
 * not pair up are taken as plain characters, so that they cannot swallow the lines below. */
static const char *split_record(Splitter *splitter, const char *line, const char *end,
                                char separator, gboolean one_line) {
  restart_record(splitter, separator, '"');
  for (const char *from = line, *to = end; feed(splitter, from, to); to = line_end(from)) {
    if (splitter->record_ended)
      return to;
    if (one_line || !*to || to - line > MAX_RECORD_BYTES)
      break;
    from = to + 1;
  }
  restart_record(splitter, separator, '\0');
  feed(splitter, line, end);
  return end;
}

/* Names such as “Snowshoe hare” hold single spaces, so wider gaps are tried if there are too many.
 */
static void split_at_gaps(Splitter *splitter, const char *line, const char *end) {
  const LhGaps attempts[] = {LH_GAPS_ALL, LH_GAPS_WIDE, LH_GAPS_BETWEEN_NAMES};
  GString *tabbed = splitter->scratch;
  Dialect dialect = splitter->dialect;
  splitter->dialect.merge_runs = TRUE;
  for (guint i = 0; i < G_N_ELEMENTS(attempts); i++) {
    lh_gaps_to_tabs(tabbed, line, end, attempts[i]);
    split_record(splitter, tabbed->str, tabbed->str + tabbed->len, '\t', TRUE);
    if (!dialect.width || splitter->column == dialect.width ||
        (i == 0 && splitter->column < dialect.width) || g_ascii_isdigit(line[strspn(line, " ")]))
      break;
  }
  splitter->dialect = dialect;
}

static void place_empty_cells(Splitter *splitter, const char *line) {
  GString *tabbed = splitter->scratch;
  guint width = splitter->dialect.width;
  if (splitter->column == width)
    splitter->full_line = line;
  if (splitter->column >= width || !splitter->full_line ||
      !lh_gaps_place_cells(tabbed, line, splitter->full_line, width))
    return;
  splitter->dialect.merge_runs = FALSE;
  split_record(splitter, tabbed->str, tabbed->str + tabbed->len, '\t', TRUE);
  splitter->dialect.merge_runs = TRUE;
}

/* What follows the mark of a comment, or NULL if the line is none. */
static const char *comment_text(const char *line) {
  line += strspn(line, " ");
  if (g_str_has_prefix(line, "#N/A") || !(*line == '#' || *line == '%' || !strncmp(line, "//", 2)))
    return NULL;
  return line + strspn(line, "#%/");
}

/* Blank lines, rules such as |---|---| and the fences around a block of code. */
static gboolean is_decoration(const char *line, const char *end) {
  gsize length = (gsize)(end - line);
  return strspn(line, " \t-=_+|:") >= length || !strncmp(line, "```", 3) ||
         !strncmp(line, "~~~", 3);
}

/* Where a line of numbers ends, short of any “ # remark” after its last cell. */
static const char *before_remark(const char *line, const char *end, char separator) {
  const char *mark =
      g_ascii_isdigit(line[strspn(line, " ")]) ? memchr(line, '#', (gsize)(end - line)) : NULL;
  if (!mark || mark[-1] != ' ' || mark[1] != ' ' || memchr(line, '"', (gsize)(end - line)))
    return end;
  return separator != ' ' && memchr(mark, separator, (gsize)(end - mark)) ? end : mark - 1;
}

static const char *split_line(Splitter *splitter, const char *line, const char *end, guint number) {
  const char *comment = comment_text(line);
  char separator = splitter->dialect.separator;
  lh_grid_begin_row(splitter->grid, number, comment != NULL);
  if (comment)
    line = comment;
  const char *cells_end = before_remark(line, end, separator);
  if (separator == ' ' || (comment && !memchr(line, separator, (gsize)(end - line))))
    split_at_gaps(splitter, line, cells_end);
  else
    end = line_end(split_record(splitter, line, cells_end, separator, comment != NULL));
  if (separator == ' ' && !comment)
    place_empty_cells(splitter, line);
  if (!splitter->error)
    lh_grid_end_row(splitter->grid, &splitter->error);
  return end;
}

/* Splits the lines that start before `stop`. */
static LhGrid *split(const char *text, const char *stop, Dialect dialect, LhCellStore *store,
                     GError **error) {
  g_autoptr(GString) scratch = g_string_new(NULL);
  Splitter splitter = {.dialect = dialect, .scratch = scratch};
  splitter.grid = lh_grid_new(store, "", dialect.merge_runs ? ' ' : dialect.separator);
  csv_init(&splitter.csv, CSV_STRICT | CSV_EMPTY_IS_NULL);
  csv_set_blk_size(&splitter.csv, MAX_RECORD_BYTES / 16);
  guint number = 1;
  for (const char *line = text; line < stop && !splitter.error; number++) {
    const char *end = line_end(line), *last = end;
    if (end - line > MAX_RECORD_BYTES)
      lh_fail(&splitter.error, LH_ERROR_LIMIT, _("Line %u is too long to be a row of a table."),
              number);
    else if (!is_decoration(line, end))
      last = split_line(&splitter, line, end, number);
    for (; end < last; end++)
      number += *end == '\n';
    line = last + (*last != '\0');
  }
  csv_free(&splitter.csv);
  if (splitter.error) {
    g_propagate_error(error, splitter.error);
    g_clear_pointer(&splitter.grid, lh_grid_free);
  }
  return splitter.grid;
}

/* What a dialect makes of the first lines. */
typedef struct {
  guint n_data_rows, width;
  gboolean padded; /* rows differ in their number of separators, but not of filled cells */
} Trial;

static guint count_filled(const LhGrid *grid, guint row) {
  guint filled = 0;
  for (guint column = 0; column < lh_grid_row(grid, row)->n_cells; column++)
    filled += *lh_grid_cell(grid, row, column) != '\0';
  return filled;
}

static Trial try_dialect(const char *text, const char *stop, Dialect dialect) {
  g_autoptr(GStringChunk) chunk = g_string_chunk_new(4096);
  LhCellStore store = {.text = chunk};
  g_autoptr(LhGrid) grid = split(text, stop, dialect, &store, NULL);
  Trial trial = {0};
  guint widths[LH_TABLE_MAX_COLUMNS + 1] = {0};
  gboolean same_filled = TRUE, same_fields = TRUE;
  for (guint row = 0; grid && row < grid->rows->len; row++) {
    if (lh_grid_row(grid, row)->is_comment || lh_grid_count_values(grid, row) < 2)
      continue;
    trial.n_data_rows++;
    guint filled = count_filled(grid, row);
    if (++widths[filled] > widths[trial.width])
      trial.width = filled;
    if (row == 0 || lh_grid_row(grid, row - 1)->is_comment)
      continue;
    same_filled &= count_filled(grid, row - 1) == filled;
    same_fields &= lh_grid_row(grid, row - 1)->n_fields == lh_grid_row(grid, row)->n_fields;
  }
  trial.padded = same_filled && !same_fields;
  return trial;
}

static const char *sample_end(const char *text) {
  const char *end = text;
  for (guint lines = 0; *end && lines < SAMPLE_DATA_LINES && end - text < SAMPLE_BYTES;) {
    lines += g_ascii_isdigit(end[strspn(end, " \t\"")]);
    end = line_end(end);
    end += *end != '\0';
  }
  return end;
}

/* The separator that gives rows of numbers. Commas and spaces also occur inside numbers, so each
 * candidate has to do much better than those before it. */
static Dialect find_dialect(const char *text) {
  const char *stop = sample_end(text);
  Dialect best = {.separator = ','};
  guint best_rows = 0;
  for (const char *separator = "\t;|, "; *separator; separator++) {
    Dialect dialect = {.separator = *separator, .merge_runs = *separator == ' '};
    if (*separator != ' ' && !memchr(text, *separator, (gsize)(stop - text)))
      continue;
    Trial trial = try_dialect(text, stop, dialect);
    if (trial.n_data_rows <= 2 * best_rows)
      continue;
    best = dialect;
    best.width = trial.width;
    best.merge_runs |= *separator == '\t' && trial.padded;
    best_rows = trial.n_data_rows;
  }
  return best;
}

LhGrid *lh_delimited_parse(const char *text, LhCellStore *store, GError **error) {
  /* Excel's way to name the separator. The line end stays, so that line numbers hold. */
  gboolean declared = g_ascii_strncasecmp(text, "sep=", 4) == 0 && text[4] &&
                      (g_ascii_ispunct(text[4]) || text[4] == '\t') && text[5] == '\n';
  Dialect dialect = declared ? (Dialect){.separator = text[4]} : find_dialect(text);
  text += declared ? 5 : 0;
  return split(text, text + strlen(text), dialect, store, error);
}
