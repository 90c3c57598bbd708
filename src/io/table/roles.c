/* Which column is the time, which the prey and which the predator. */
#include "io/table/frame.h"
#include "io/table/notes.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { MAX_LISTED_COLUMNS = 12 };

static gboolean holds_values(const LhColumn *column) {
  return column->holds_numbers || column->holds_dates;
}

static gboolean has_role(const LhFrame *frame, int column) {
  const int *roles = frame->reading->roles;
  return column == roles[0] || column == roles[1] || column == roles[2];
}

static const char *role_label(const LhFrame *frame, LhRole role) {
  return lh_frame_column(frame, frame->reading->roles[role])->label;
}

static void append_label(GString *list, guint *n_listed, const LhColumn *column) {
  if (++*n_listed <= MAX_LISTED_COLUMNS)
    g_string_append_printf(list, "%s%s", list->len ? ", " : "", column->label);
  else if (*n_listed == MAX_LISTED_COLUMNS + 1)
    g_string_append(list, ", …");
}

/* Dates beat a name, and a name beats running one way. Of “year” and “month”, the year leads. */
static guint time_score(const LhFrame *frame, guint index) {
  const LhColumn *column = lh_frame_column(frame, index);
  guint flags = column->meaning.flags;
  if (!holds_values(column) || column->species || (flags & LH_WORD_ANIMALS))
    return 0;
  if (column->holds_dates)
    return 40 + 2 * !!(flags & LH_WORD_DATE) + !!(flags & LH_WORD_TIME);
  if ((flags & LH_WORD_TIME) && !(flags & LH_WORD_NOT_COUNT))
    return 20 + 4 * column->is_ordered + 3 * (column->is_ordered && !column->has_repeats) +
           2 * !!(flags & LH_WORD_YEAR) + (column->meaning.n_words == 1);
  if (!column->is_ordered || (flags & LH_WORD_COUNT))
    return 0;

  /* Row numbers give way to an ordered column that leaves two more for the counts. */
  gboolean is_index =
      (flags & LH_WORD_NOT_COUNT) || (column->is_row_number && index + 3 < frame->columns->len &&
                                      lh_frame_column(frame, index + 1)->is_ordered);
  return is_index ? 1 : 2;
}

int lh_frame_guess_time(const LhFrame *frame) {
  int best = -1, first = -1;
  guint best_score = 0, n_numeric = 0, n_text = 0;
  for (guint i = 0; i < frame->columns->len; i++) {
    guint score = time_score(frame, i);
    if (score > best_score) {
      best = (int)i;
      best_score = score;
    }
    n_text += lh_frame_column(frame, i)->holds_text;
    if (lh_frame_column(frame, i)->holds_numbers && n_numeric++ == 0)
      first = (int)i;
  }
  if (best >= 0 || first < 0 || n_numeric + (frame->header < 0 ? n_text : 0) < 3)
    return best;
  /* Shuffled rows still have their time first. */
  return lh_frame_column(frame, first)->meaning.flags ? -1 : first;
}

/* “hare” beats “hare (north)”, which beats “hare standard error”. */
static int find_named(const LhFrame *frame, guint flag) {
  int best = -1;
  guint best_cost = G_MAXUINT;
  for (int i = 0; i < (int)frame->columns->len; i++) {
    const LhColumn *column = lh_frame_column(frame, i);
    guint flags = column->meaning.flags;
    guint cost = column->meaning.n_words + (flags & LH_WORD_NOT_COUNT ? 100 : 0);
    if (column->holds_numbers && (flags & flag) && !has_role(frame, i) && cost < best_cost) {
      best = i;
      best_cost = cost;
    }
  }
  return best;
}

static gboolean could_be_species(const LhFrame *frame, int index) {
  const LhColumn *column = lh_frame_column(frame, index);
  guint other = LH_WORD_ROLES | LH_WORD_NOT_COUNT | LH_WORD_SUMMARY;
  gboolean is_index = column->is_row_number && index < frame->reading->roles[LH_ROLE_TIME];
  return column->holds_numbers && !has_role(frame, index) && !(column->meaning.flags & other) &&
         !is_index && (!frame->is_long || column->species) &&
         (column->heading || frame->n_named == 0);
}

/* Fills the empty roles with the columns left over, in their order, unless names give a choice. */
static gboolean take_leftovers(LhFrame *frame) {
  int *roles = frame->reading->roles;
  g_autoptr(GString) list = g_string_new(NULL);
  guint n_left = 0, n_wanted = (roles[LH_ROLE_PREY] < 0) + (roles[LH_ROLE_PREDATOR] < 0);
  for (int i = 0; i < (int)frame->columns->len; i++)
    if (could_be_species(frame, i))
      append_label(list, &n_left, lh_frame_column(frame, i));
  if (n_left > n_wanted && n_wanted < 2)
    return TRUE;
  for (int i = 0; i < (int)frame->columns->len; i++) {
    LhRole role = roles[LH_ROLE_PREY] < 0 ? LH_ROLE_PREY : LH_ROLE_PREDATOR;
    if (roles[role] < 0 && could_be_species(frame, i))
      roles[role] = i;
  }
  if (n_left > n_wanted && (frame->header >= 0 || frame->is_long))
    return lh_ask(frame->reading, LH_QUESTION_COLUMNS,
                  _("The names do not show which columns are the prey and the predator: %s."),
                  list->str);
  return TRUE;
}

/* A column that is named for a role but cannot be read must not be passed over in silence. */
static gboolean check_unreadable(LhFrame *frame) {
  for (guint i = 0; i < frame->columns->len; i++) {
    const LhColumn *column = lh_frame_column(frame, i);
    int time = frame->reading->roles[LH_ROLE_TIME];
    gboolean time_is_named =
        time >= 0 && (lh_frame_column(frame, time)->holds_dates ||
                      (lh_frame_column(frame, time)->meaning.flags & LH_WORD_TIME));
    if ((column->meaning.flags & LH_WORD_TIME) && column->holds_text && !time_is_named)
      return lh_ask(frame->reading, LH_QUESTION_COLUMNS,
                    _("Line %u: “%s” in %s is neither a number nor a date."),
                    lh_frame_line(frame, 0), lh_frame_cell(frame, 0, column), column->label);
    for (LhRole role = LH_ROLE_PREY; role < LH_N_ROLES; role++)
      if ((column->meaning.flags & (1U << role)) && !column->holds_numbers &&
          frame->reading->roles[role] < 0)
        lh_note(frame->reading, _("Left out %s, which is not a column of numbers."), column->label);
  }
  return TRUE;
}

static void note_guesses(LhFrame *frame) {
  LhTableReading *reading = frame->reading;
  gboolean guessed[LH_N_ROLES];
  for (LhRole role = 0; role < LH_N_ROLES; role++)
    guessed[role] = reading->roles[role] >= 0 &&
                    !(lh_frame_column(frame, reading->roles[role])->meaning.flags & (1U << role));
  if (frame->header < 0 && !frame->is_long && guessed[0] && guessed[1] && guessed[2]) {
    lh_note(reading,
            _("The table has no header, so it was assumed that %s is the time, %s the prey and %s "
              "the predator."),
            role_label(frame, 0), role_label(frame, 1), role_label(frame, 2));
    return;
  }
  if (guessed[LH_ROLE_TIME])
    lh_note(reading, _("Assumed that %s is the time."), role_label(frame, LH_ROLE_TIME));
  if (guessed[LH_ROLE_PREY])
    lh_note(reading, _("Assumed that %s is the prey."), role_label(frame, LH_ROLE_PREY));
  if (guessed[LH_ROLE_PREDATOR])
    lh_note(reading, _("Assumed that %s is the predator."), role_label(frame, LH_ROLE_PREDATOR));
}

static gboolean guess_species(LhFrame *frame) {
  int *roles = frame->reading->roles;
  roles[LH_ROLE_PREY] = find_named(frame, LH_WORD_PREY);
  roles[LH_ROLE_PREDATOR] = find_named(frame, LH_WORD_PREDATOR);
  frame->n_named = (roles[LH_ROLE_PREY] >= 0) + (roles[LH_ROLE_PREDATOR] >= 0);
  if (frame->n_named == 0 && !frame->is_long) {
    roles[LH_ROLE_PREY] = find_named(frame, LH_WORD_PREY_SYMBOL);
    roles[LH_ROLE_PREDATOR] = find_named(frame, LH_WORD_PREDATOR_SYMBOL);
    if (roles[LH_ROLE_PREY] < 0 || roles[LH_ROLE_PREDATOR] < 0) /* one letter alone says nothing */
      roles[LH_ROLE_PREY] = roles[LH_ROLE_PREDATOR] = -1;
  }
  if (!check_unreadable(frame) || !take_leftovers(frame))
    return FALSE;
  if (roles[LH_ROLE_PREY] < 0 && roles[LH_ROLE_PREDATOR] < 0)
    return lh_ask(frame->reading, LH_QUESTION_COLUMNS, _("No column holds counts of a species."));
  note_guesses(frame);
  return TRUE;
}

GStrv lh_frame_chosen_columns(const LhFrame *frame) {
  const char *text = frame->options->columns;
  if (!text || !g_utf8_validate(text, -1, NULL))
    return NULL;
  g_auto(GStrv) names = g_strsplit(text, ",", -1);
  guint n_names = g_strv_length(names);
  if (n_names < 2 || n_names > LH_N_ROLES)
    return NULL;
  GStrv chosen = g_new0(char *, LH_N_ROLES + 1);
  for (guint role = 0; role < LH_N_ROLES; role++)
    chosen[role] = g_strstrip(g_strdup(role < n_names ? names[role] : ""));
  return chosen;
}

static gboolean choose_role(LhFrame *frame, LhRole role, const char *name) {
  if (!*name || strcmp(name, "-") == 0)
    return TRUE;
  guint64 number = 0;
  int index = g_ascii_string_to_unsigned(name, 10, 1, frame->columns->len, &number, NULL)
                  ? (int)number - 1
                  : lh_frame_column_named(frame, name);
  if (index < 0) {
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0, n_listed = 0; i < frame->columns->len; i++)
      append_label(list, &n_listed, lh_frame_column(frame, i));
    return lh_ask(frame->reading, LH_QUESTION_COLUMNS,
                  _("There is no column “%s”. The table has %s."), name, list->str);
  }
  const LhColumn *column = lh_frame_column(frame, index);
  if (has_role(frame, index))
    return lh_ask(frame->reading, LH_QUESTION_COLUMNS, _("Only one role can go to %s."),
                  column->label);
  frame->reading->roles[role] = index;
  if (role == LH_ROLE_TIME ? !holds_values(column) || column->species : !column->holds_numbers)
    return lh_ask(frame->reading, LH_QUESTION_COLUMNS,
                  role == LH_ROLE_TIME ? _("Cannot read times from %s: line %u has “%s”.")
                                       : _("Cannot read counts from %s: line %u has “%s”."),
                  column->label, lh_frame_line(frame, 0), lh_frame_cell(frame, 0, column));
  return TRUE;
}

static gboolean choose_roles(LhFrame *frame) {
  int *roles = frame->reading->roles;
  g_auto(GStrv) names = lh_frame_chosen_columns(frame);
  if (!names)
    return lh_ask(frame->reading, LH_QUESTION_COLUMNS,
                  _("The columns must be given as time, prey and predator, between commas."));
  if (lh_words_equal(names[LH_ROLE_PREY], frame->species_heading))
    return choose_role(frame, LH_ROLE_TIME, names[LH_ROLE_TIME]) && guess_species(frame);
  for (LhRole role = 0; role < LH_N_ROLES; role++)
    if (!choose_role(frame, role, names[role]))
      return FALSE;
  frame->n_named = (roles[LH_ROLE_PREY] >= 0) + (roles[LH_ROLE_PREDATOR] >= 0);
  if (frame->n_named == 0)
    return lh_ask(frame->reading, LH_QUESTION_COLUMNS,
                  _("At least one column must be the prey or the predator."));
  if (frame->is_long && frame->n_named == 2)
    lh_note(frame->reading, _("The prey is %s and the predator is %s."),
            role_label(frame, LH_ROLE_PREY), role_label(frame, LH_ROLE_PREDATOR));
  return TRUE;
}

gboolean lh_frame_assign_roles(LhFrame *frame) {
  if (frame->options->columns)
    return choose_roles(frame);
  frame->reading->roles[LH_ROLE_TIME] = lh_frame_guess_time(frame);
  if (!guess_species(frame))
    return FALSE;
  return !frame->unmatched_header ||
         lh_ask(frame->reading, LH_QUESTION_COLUMNS,
                _("The names on line %u do not line up with the columns below them."),
                frame->unmatched_header);
}

void lh_frame_note_unused(LhFrame *frame) {
  g_autoptr(GString) list = g_string_new(NULL);
  guint n_unused = 0;
  for (int i = 0; i < (int)frame->columns->len; i++) {
    const LhColumn *column = lh_frame_column(frame, i);
    if (!has_role(frame, i) && !column->completes_time &&
        (holds_values(column) || column->holds_text))
      append_label(list, &n_unused, column);
  }
  if (n_unused > 0)
    lh_note(frame->reading, _("Not used: %s."), list->str);
  if (frame->reading->roles[LH_ROLE_PREY] < 0)
    lh_note(frame->reading, _("The table gives no counts of prey."));
  if (frame->reading->roles[LH_ROLE_PREDATOR] < 0)
    lh_note(frame->reading, _("The table gives no counts of predators."));
}
