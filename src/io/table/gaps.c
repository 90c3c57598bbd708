#include "io/table/gaps.h"

#include <string.h>

static gboolean starts_clock(const char *text) {
  gsize digits = strspn(text, "0123456789");
  return digits >= 1 && digits <= 2 && text[digits] == ':';
}

/* The first halves of “Snowshoe hare”, “Canada lynx” and “date time”. */
static gboolean ends_in_half_a_name(const GString *out, const char *next) {
  static const char *const pairs[][2] = {
      {"snowshoe", "hare"}, {"canada", "lynx"}, {"canadian", "lynx"}, {"date", "time"}};
  for (guint i = 0; i < G_N_ELEMENTS(pairs); i++) {
    gsize length = strlen(pairs[i][0]);
    if (out->len >= length && g_ascii_strcasecmp(out->str + out->len - length, pairs[i][0]) == 0)
      return g_ascii_strncasecmp(next, pairs[i][1], strlen(pairs[i][1])) == 0;
  }
  return FALSE;
}

void lh_gaps_to_tabs(GString *out, const char *line, const char *end, LhGaps gaps) {
  static const char openers[] = "\"([", closers[] = "\")]";
  g_string_truncate(out, 0);
  char closer = 0;
  while (line < end) {
    gsize gap = closer ? 0 : strspn(line, " \t");
    if (gap > 0) {
      gboolean after_date = out->len >= 8 && strpbrk(out->str + out->len - 5, "-/");
      gboolean joins = (gaps == LH_GAPS_WIDE && gap == 1) || line[gap] == '(' || line[gap] == '[' ||
                       (after_date && starts_clock(line + gap)) ||
                       (gaps == LH_GAPS_BETWEEN_NAMES && ends_in_half_a_name(out, line + gap));
      g_string_append_c(out, joins && *line != '\t' ? ' ' : '\t');
      line += gap;
      continue;
    }
    const char *opener = strchr(openers, *line);
    if (*line == closer)
      closer = 0;
    else if (!closer && opener)
      closer = closers[opener - openers];
    g_string_append_c(out, *line++);
  }
}

typedef struct {
  gsize start, end;
} Word;

static Word next_word(const char *line, Word before) {
  gsize start = before.end + strspn(line + before.end, " ");
  return (Word){start, start + strcspn(line + start, " \n")};
}

static gboolean exists(Word word) {
  return word.end > word.start;
}

/* With exactly one space between cells, an empty cell leaves its two spaces side by side. */
static gboolean place_by_count(GString *out, const char *line, guint n_columns) {
  guint n_cells = 1;
  for (const char *c = line; *c && *c != '\n'; c++) {
    n_cells += *c == ' ';
    g_string_append_c(out, *c == ' ' ? '\t' : *c);
  }
  return n_cells == n_columns;
}

/* In aligned columns, each cell shares an edge with the one above it. */
static gboolean place_by_edges(GString *out, const char *line, const char *full, guint n_columns) {
  Word cell = next_word(line, (Word){0}), above = {0};
  guint n_above = 0;
  while (exists(above = next_word(full, above))) {
    if (n_above++ > 0)
      g_string_append_c(out, '\t');
    if (exists(cell) && (cell.start == above.start || cell.end == above.end)) {
      g_string_append_len(out, line + cell.start, (gssize)(cell.end - cell.start));
      cell = next_word(line, cell);
    }
  }
  return n_above == n_columns && !exists(cell);
}

gboolean lh_gaps_place_cells(GString *out, const char *line, const char *full, guint n_columns) {
  gsize length = strcspn(full, "\n");
  if (memchr(full, '\t', length) || line[strcspn(line, "\t\n")] == '\t')
    return FALSE;
  g_string_truncate(out, 0);
  return g_strstr_len(full, (gssize)length, "  ") ? place_by_edges(out, line, full, n_columns)
                                                  : place_by_count(out, line, n_columns);
}
