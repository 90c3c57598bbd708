/* The built-in records of pelts traded by the Hudson's Bay Company. */
#pragma once

#include "model/observations.h"

enum { LH_N_PELT_RECORDS = 2 };

/* "hudson-bay-1845-1935", then "hudson-bay-1900-1920". */
const char *lh_pelts_id(guint index);

/* The record with its title, credit and units, or NULL if `id` names none. */
LhObservations *lh_pelts_load(const char *id);

/* The id of the record that has the same times and counts as `observations`, or NULL. */
const char *lh_pelts_identify(const LhObservations *observations);

/* What to say wherever the records are offered: two translated sentences. */
const char *lh_pelts_caveats(void);
