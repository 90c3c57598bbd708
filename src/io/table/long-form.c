/* Long form: a row for each time and species, with one column of names and one of counts. */
#include "io/table/cell.h"
#include "io/table/frame.h"
#include "io/table/notes.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { MAX_SPECIES = 250 };

gboolean lh_frame_row_belongs(const LhFrame *frame, guint row, const LhColumn *column) {
  return !column->species || frame->species_of_row->data[row] == column->species;
}

/* The number from 1 of the species that `cell` names, adding it to `names` if it is new. */
static guint number_species(const char *cell, GPtrArray *names, GHashTable *by_key) {
  if (lh_cell_is_missing(cell))
    return 0;
  g_autofree char *key = lh_words_key(cell);
  guint number = GPOINTER_TO_UINT(g_hash_table_lookup(by_key, key));
  if (number)
    return number;
  g_ptr_array_add(names, (gpointer)cell);
  g_hash_table_insert(by_key, g_steal_pointer(&key), GUINT_TO_POINTER(names->len));
  return names->len;
}

/* The distinct names in a column, in the order met; none if there are too many for species. Each
 * row's number in that list goes to `numbers`, which may be NULL. */
static GPtrArray *list_species(const LhFrame *frame, const LhColumn *column, GByteArray *numbers) {
  GPtrArray *names = g_ptr_array_new();
  g_autoptr(GHashTable) by_spelling = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GHashTable) by_key = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (guint row = 0; row < frame->rows->len && names->len <= MAX_SPECIES; row++) {
    const char *cell = lh_frame_cell(frame, row, column);
    guint8 number = (guint8)GPOINTER_TO_UINT(g_hash_table_lookup(by_spelling, cell));
    if (!number) {
      number = (guint8)number_species(cell, names, by_key);
      g_hash_table_insert(by_spelling, (gpointer)cell, GUINT_TO_POINTER(number));
    }
    if (numbers)
      g_byte_array_append(numbers, &number, 1);
  }
  if (names->len > MAX_SPECIES)
    g_ptr_array_set_size(names, 0);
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
    g_autoptr(GPtrArray) names = list_species(frame, column, NULL);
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
  g_autoptr(GPtrArray) names = list_species(frame, &species, frame->species_of_row);
  if (names->len == 0)
    return;
  lh_note(frame->reading, _("The table is in long form, with species in %s and counts in %s."),
          species.label, counts.label);

  LhTally nameless = {0};
  for (guint row = 0; row < frame->rows->len; row++)
    if (!frame->species_of_row->data[row])
      lh_tally_add(&nameless, lh_frame_line(frame, row), NULL);
  if (nameless.count)
    lh_note(frame->reading, _("Skipped counts that name no species (%s)."),
            lh_tally_lines(&nameless).text);

  frame->is_long = TRUE;
  frame->species_heading = species.heading;
  g_array_remove_index(frame->columns, MAX(species_at, counts_at));
  g_array_remove_index(frame->columns, MIN(species_at, counts_at));
  if (counts.heading && strpbrk(counts.heading, "(["))
    counts.unit = strpbrk(counts.heading, "([");
  counts.is_ordered = counts.is_row_number = FALSE;
  for (guint i = 0; i < names->len; i++) {
    counts.species = i + 1;
    lh_column_set_heading(&counts, names->pdata[i]);
    g_array_append_val(frame->columns, counts);
  }
}
