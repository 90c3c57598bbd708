/* Variables and their amounts, as they read within a sentence. */
#pragma once

#include "model/scenario.h"

#define LH_LONGEST_NOUN 40 /* characters */

/* Returned by value, like LhNumber. */
typedef struct {
  char text[6 * (LH_LONGEST_NOUN + 1)];
} LhNoun;

/* "hares", the observations' own name, or a typed variable's title or name. */
LhNoun lh_phrase_noun(const LhScenario *scenario, guint variable);

/* "hares and lynx", for the variables whose bits are set in `chosen`. */
char *lh_phrase_nouns(const LhScenario *scenario, guint32 chosen);

/* "899 hares and 1.8 lynx per km²", or "x = 3 and y = 0.5". */
char *lh_phrase_amounts(const LhScenario *scenario, guint32 chosen, const LhRange *values);

/* "3000 per km²" */
char *lh_phrase_level(const LhScenario *scenario, guint variable, double value);

/* "between 366 and 1433 per km²" */
char *lh_phrase_between(const LhScenario *scenario, guint variable, LhRange range);

/* "4.3 years" */
char *lh_phrase_duration(const LhScenario *scenario, double duration);

/* "year 20" */
char *lh_phrase_moment(const LhScenario *scenario, double time);

/* Gives `text` a capital, unless it begins with a typed name, and a full stop. */
char *lh_phrase_sentence(const LhScenario *scenario, const char *text);

/* The unit of time, singular or plural to follow `duration` as written to `digits` figures. */
const char *lh_phrase_time_unit(const LhScenario *scenario, double duration, int digits);
