/* A result's measures one at a time, each with its name and unit, for showing and pointing at. */
#pragma once

#include "analysis/result.h"

typedef enum {
  LH_READING_NONE,
  /* Of one variable. */
  LH_READING_MIN,
  LH_READING_MAX,
  LH_READING_AMPLITUDE,
  LH_READING_MAX_GROWTH,
  LH_READING_MAX_RATE,
  LH_READING_TIME_BELOW,
  LH_READING_TIME_BELOW_PER_CYCLE,
  LH_READING_RANGE,
  /* Of the whole run. */
  LH_READING_FIRST_PERIOD,
  LH_READING_PERIOD,
  LH_READING_LAG,
  /* Of its fate. */
  LH_READING_POINT,
  LH_READING_CYCLE,
} LhReadingKind;

typedef struct {
  LhReadingKind kind;
  guint index; /* of the variable or the stationary point */
} LhReading;

/* Whether the result has such a thing. */
gboolean lh_reading_exists(const LhResult *result, LhReading reading);

/* NaN if there is none, or if it is no single number (a range, a point). A cycle's is its period.
 */
double lh_reading_value(const LhResult *result, LhReading reading);

/* The stretch of time that a period or the lag spans. */
LhRange lh_reading_stretch(const LhResult *result, LhReadingKind kind);

/* Translated: a name, a sentence that defines it, and a unit, which may be "". */
const char *lh_reading_title(LhReadingKind kind);
const char *lh_reading_definition(LhReadingKind kind);
char *lh_reading_unit(const LhResult *result, LhReading reading, int digits);

/* "4.35 years", "400 – 1546 per km²", or a dash. */
char *lh_reading_text(const LhResult *result, LhReading reading, int digits);

/* The population that is first to climb back from below the threshold, or −1. */
int lh_first_to_revive(const LhResult *result);
