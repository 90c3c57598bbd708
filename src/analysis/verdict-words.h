/* Variables and their amounts, as they read within a sentence. */
#pragma once

#include "model/scenario.h"

/* "hares", the observations' own name, or a typed name as it was typed. */
const char *lh_words_noun(const LhScenario *scenario, guint variable);

/* "hares and lynx", for the variables whose bits are set in `chosen`. */
char *lh_words_nouns(const LhScenario *scenario, guint32 chosen);

/* "899 hares and 1.8 lynx per km²", or "x = 3 and y = 0.5". */
char *lh_words_amounts(const LhScenario *scenario, guint32 chosen, const LhRange *values);

/* "3000 per km²" */
char *lh_words_level(const LhScenario *scenario, guint variable, double value);

/* "between 366 and 1433 per km²" */
char *lh_words_between(const LhScenario *scenario, guint variable, LhRange range);

/* "4.3 years" */
char *lh_words_duration(const LhScenario *scenario, double duration);

/* "year 20" */
char *lh_words_moment(const LhScenario *scenario, double time);

/* Gives `text` a capital, unless it begins with a typed name, and a full stop. */
char *lh_words_sentence(const LhScenario *scenario, const char *text);
