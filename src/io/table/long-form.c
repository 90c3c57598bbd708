/* Long form: a row for each time and species, with one column of names and one of counts. */
#include "io/table/cell.h"
#include "io/table/frame.h"
#include "io/table/notes.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { MAX_SPECIES = 100 };

static gboolean same_species(const char *a, const char *b) {
  if (g_ascii_strcasecmp(a, b) == 0)
    return TRUE;
  return !g_str_is_ascii(a) && !g_str_is_ascii(b) && lh_words_equal(a, b);
}

gboolean lh_frame_row_belongs(const LhFrame *frame, guint row, const LhColumn *column) {
  if (!column->species)
    return TRUE;
  guint source_row = g_array_index(frame->rows, guint, row);
  return same_species(lh_grid_cell(frame->grid, source_row, frame->species), column->species);
}

/* The distinct names in a column, in the order met; none if there are too many for species. */
static GPtrArray *list_species(const LhFrame *frame, const LhColumn *column) {
  GPtrArray *names = g_ptr_array_new();
  g_autoptr(GHashTable) spellings = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint row = 0; row < frame->rows->len; row++) {
    const char *cell = lh_frame_cell(frame, row, column);
    if (!g_hash_table_add(spellings, (gpointer)cell) || lh_cell_is_missing(cell))
      continue;
    if (g_hash_table_size(spellings) > MAX_SPECIES) {
      g_ptr_array_set_size(names, 0);
      break;
    }
    if (!g_ptr_array_find_with_equal_func(names, cell, (GEqualFunc)same_species, NULL))
      g_ptr_array_add(names, (gpointer)cell);
  }
  return names;
}

/* Names of prey and predators are the best sign, then the heading, then just a few labels. */
static int find_species_column(const LhFrame *frame, gboolean one_count) {
  int best = -1;
  guint best_score = 0;
  for (guint i = 0; i < frame->columns->len; i++) {
    const LhColumn *column = lh_frame_column(frame, i);
    if (!column->holds_text)
      continue;
    g_autoptr(GPtrArray) names = list_species(frame, column);
    guint flags = 0;
    for (guint j = 0; j < names->len; j++)
      flags |= lh_words_meaning(names->pdata[j]).flags;
    gboolean neutral = !(column->meaning.flags & (LH_WORD_NOT_COUNT | LH_WORD_TIME));
    guint score = 4 * ((flags & LH_WORD_ANIMALS) == LH_WORD_ANIMALS) +
                  2 * (names->len > 0 && (column->meaning.flags & LH_WORD_SPECIES)) +
                  (one_count && neutral && names->len == 2);
    if (score > best_score) {
      best = (int)i;
      best_score = score;
    }
  }
  return best;
}

static gboolean guess_columns(const LhFrame *frame, int *species, int *counts) {
  int time = lh_frame_guess_time(frame);
  guint n_candidates = 0;
  gboolean named = FALSE;
  *counts = -1;
  for (int i = 0; i < (int)frame->columns->len; i++) {
    const LhColumn *column = lh_frame_column(frame, i);
    guint flags = column->meaning.flags;
    if (!column->holds_numbers || i == time)
      continue;
    if (flags & LH_WORD_ANIMALS)
      return FALSE;
    if ((flags & (LH_WORD_TIME | LH_WORD_NOT_COUNT)) || (column->is_row_number && !column->heading))
      continue;
    if (n_candidates++ == 0 || (!named && (flags & LH_WORD_COUNT))) {
      *counts = i;
      named = (flags & LH_WORD_COUNT) != 0;
    }
  }
  *species = *counts < 0 ? -1 : find_species_column(frame, n_candidates == 1);
  return *species >= 0;
}

/* The user can name the two columns in place of prey and predator. */
static gboolean chosen_columns(const LhFrame *frame, int *species, int *counts) {
  g_auto(GStrv) names = lh_frame_chosen_columns(frame);
  if (!names)
    return FALSE;
  *species = lh_frame_column_named(frame, names[LH_ROLE_PREY]);
  *counts = lh_frame_column_named(frame, names[LH_ROLE_PREDATOR]);
  return *species >= 0 && *counts >= 0 && lh_frame_column(frame, *species)->holds_text &&
         lh_frame_column(frame, *counts)->holds_numbers;
}

void lh_frame_spread_species(LhFrame *frame) {
  int species_at = -1, counts_at = -1;
  if (!chosen_columns(frame, &species_at, &counts_at) &&
      !guess_columns(frame, &species_at, &counts_at))
    return;
  LhColumn species = *lh_frame_column(frame, species_at);
  LhColumn counts = *lh_frame_column(frame, counts_at);
  g_autoptr(GPtrArray) names = list_species(frame, &species);
  if (names->len == 0)
    return;
  lh_note(frame->reading, _("The table is in long form, with species in %s and counts in %s."),
          species.label, counts.label);

  LhTally nameless = {0};
  for (guint row = 0; row < frame->rows->len; row++)
    if (lh_cell_is_missing(lh_frame_cell(frame, row, &species)))
      lh_tally_add(&nameless, lh_frame_line(frame, row), NULL);
  if (nameless.count)
    lh_note(frame->reading, _("Skipped counts that name no species (%s)."),
            lh_tally_lines(&nameless).text);

  frame->species = (int)species.source;
  frame->species_heading = species.heading;
  g_array_remove_index(frame->columns, MAX(species_at, counts_at));
  g_array_remove_index(frame->columns, MIN(species_at, counts_at));
  if (counts.heading && strpbrk(counts.heading, "(["))
    counts.unit = strpbrk(counts.heading, "([");
  counts.is_ordered = counts.is_row_number = FALSE;
  for (guint i = 0; i < names->len; i++) {
    counts.species = names->pdata[i];
    lh_column_set_heading(&counts, counts.species);
    g_array_append_val(frame->columns, counts);
  }
}
