/* From columns with roles to observations in the order of time. */
#include "io/table/cell.h"
#include "io/table/frame.h"
#include "io/table/notes.h"
#include "model/range.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
  double time, counts[2];
  guint belongs; /* a bit for each species that the row speaks of */
} Record;

static const LhColumn *species_column(const LhFrame *frame, guint species) {
  int column = frame->reading->roles[LH_ROLE_PREY + species];
  return column < 0 ? NULL : lh_frame_column(frame, column);
}

/* What is no count becomes missing, and is named. */
static void clean_counts(LhFrame *frame, const LhColumn *column, const double *times,
                         double *counts) {
  LhTally missing = {0}, unreadable = {0}, negative = {0};
  for (guint row = 0; row < frame->rows->len; row++) {
    if (counts[row] >= 0 || isnan(times[row]) || !lh_frame_row_belongs(frame, row, column))
      continue;
    const char *cell = lh_frame_cell(frame, row, column);
    LhTally *tally = lh_cell_is_missing(cell) ? &missing : &unreadable;
    lh_tally_add(counts[row] < 0 ? &negative : tally, lh_frame_line(frame, row), cell);
    counts[row] = NAN;
  }
  if (missing.count)
    lh_note(frame->reading,
            g_dngettext(GETTEXT_PACKAGE, "%u count is missing from %s (%s).",
                        "%u counts are missing from %s (%s).", missing.count),
            missing.count, column->label, lh_tally_lines(&missing).text);
  if (unreadable.count)
    lh_note(
        frame->reading,
        g_dngettext(
            GETTEXT_PACKAGE,
            "%u cell in %s is not a number, and was treated as missing: “%s” (%s).",
            "%u cells in %s are not numbers, and were treated as missing: “%s” and others (%s).",
            unreadable.count),
        unreadable.count, column->label, unreadable.first_cell, lh_tally_lines(&unreadable).text);
  if (negative.count)
    lh_note(frame->reading,
            g_dngettext(GETTEXT_PACKAGE, "%u negative count in %s was treated as missing: %s (%s).",
                        "%u negative counts in %s were treated as missing: %s and others (%s).",
                        negative.count),
            negative.count, column->label, negative.first_cell, lh_tally_lines(&negative).text);
}

static void note_order(LhFrame *frame, const LhTally *back, const LhTally *same, guint n_forward) {
  if (back->count > 1 && n_forward == 0)
    lh_note(frame->reading, _("Time runs backwards from line %u on, so the rows were sorted."),
            back->runs[0][0]);
  else if (back->count)
    lh_note(frame->reading, _("Time steps back (%s), so the rows were sorted."),
            lh_tally_lines(back).text);
  if (same->count)
    lh_note(frame->reading, _("Some rows repeat the time before (%s); all were kept."),
            lh_tally_lines(same).text);
}

/* In long form each species has its own order. */
static GArray *gather(LhFrame *frame, const double *times, double *const counts[2]) {
  GArray *records = g_array_sized_new(FALSE, FALSE, sizeof(Record), frame->rows->len);
  LhTally back = {0}, same = {0};
  double last[2] = {NAN, NAN};
  guint n_forward = 0;
  for (guint row = 0; row < frame->rows->len; row++) {
    Record record = {times[row], {NAN, NAN}, 0};
    for (guint species = 0; species < 2; species++) {
      const LhColumn *column = species_column(frame, species);
      if (column && lh_frame_row_belongs(frame, row, column)) {
        record.counts[species] = counts[species][row];
        record.belongs |= 1U << species;
      }
    }
    if (isnan(record.time) || !record.belongs)
      continue;
    double *before = &last[record.belongs & 1 ? 0 : 1];
    if (record.time <= *before)
      lh_tally_add(record.time < *before ? &back : &same, lh_frame_line(frame, row), NULL);
    n_forward += record.time > *before;
    *before = record.time;
    g_array_append_val(records, record);
  }
  note_order(frame, &back, &same, n_forward);
  return records;
}

static int compare_times(gconstpointer a, gconstpointer b) {
  const Record *x = a, *y = b;
  return lh_compare_numbers(x->time, y->time);
}

/* Within one time, the nth count of prey shares a row with the nth count of predators. */
static LhObservations *join(const GArray *records) {
  LhObservations *observations = lh_observations_new(records->len);
  gsize next[2] = {0, 0}, n_rows = 0;
  for (guint i = 0; i < records->len; i++) {
    const Record *record = &g_array_index(records, Record, i);
    if (n_rows > 0 && record->time != observations->times[n_rows - 1])
      next[0] = next[1] = n_rows;
    for (guint species = 0; species < 2; species++) {
      if (!(record->belongs & (1U << species)))
        continue;
      gsize row = next[species]++;
      if (row == n_rows) {
        observations->times[n_rows++] = record->time;
        observations->counts[0][row] = observations->counts[1][row] = NAN;
      }
      observations->counts[species][row] = record->counts[species];
    }
  }
  observations->n_rows = n_rows;
  return observations;
}

static void name_species(const LhColumn *column, guint species, char **name, char **unit) {
  lh_words_split_unit(column->heading, name, unit);
  guint usual = LH_WORD_DEFAULT | (LH_WORD_PREY << species);
  if ((column->meaning.flags & usual) == usual)
    g_clear_pointer(name, g_free);
  if (*name)
    g_strdelimit(*name, "_", ' ');
  if (*unit || !column->unit)
    return;
  g_autofree char *outside = NULL;
  lh_words_split_unit(column->unit, &outside, unit);
  if (outside) {
    g_free(*unit);
    *unit = g_strdup(column->unit);
  }
}

static gboolean has_counts(const GArray *records) {
  for (guint i = 0; i < records->len; i++) {
    const double *counts = g_array_index(records, Record, i).counts;
    if (!isnan(counts[0]) || !isnan(counts[1]))
      return TRUE;
  }
  return FALSE;
}

gboolean lh_frame_observe(LhFrame *frame) {
  gsize n_rows = frame->rows->len;
  g_autofree double *times = g_new0(double, 3 * n_rows);
  double *counts[2] = {times + n_rows, times + 2 * n_rows};
  g_autofree char *time_unit = NULL;
  if (!lh_frame_read_times(frame, times, &time_unit))
    return FALSE;
  lh_frame_note_unused(frame);
  for (guint species = 0; species < 2; species++) {
    const LhColumn *column = species_column(frame, species);
    if (!column)
      continue;
    if (!lh_frame_read_numbers(frame, column, counts[species]))
      return FALSE;
    clean_counts(frame, column, times, counts[species]);
  }
  g_autoptr(GArray) records = gather(frame, times, counts);
  if (!has_counts(records))
    return lh_ask(frame->reading, LH_QUESTION_COLUMNS,
                  _("No row holds both a time and a count of zero or more."));
  g_array_sort(records, compare_times); /* stable, so equal times keep the file's order */

  LhObservations *observations = frame->reading->observations = join(records);
  observations->time_unit = g_steal_pointer(&time_unit);
  for (guint species = 0; species < 2; species++)
    if (species_column(frame, species))
      name_species(species_column(frame, species), species, &observations->names[species],
                   &observations->units[species]);
  return TRUE;
}
