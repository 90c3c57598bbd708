/* The scenarios that undo and redo return to. */
#pragma once

#include "model/scenario.h"

#include <gio/gio.h>

/* Where a scenario came from. All the steps made since it was opened share one, and saving
 * updates it in place. */
typedef struct {
  LhScenario *scenario; /* as opened or last saved */
  GFile *file;          /* or NULL */
  char *example;        /* an id, or NULL */
} LhOrigin;

typedef struct {
  LhScenario *scenario;
  LhOrigin *origin;
} LhStep;

/* The first step after opening. It takes `scenario`; `file` and `example` may be NULL. */
LhStep lh_step_opened(LhScenario *scenario, GFile *file, const char *example);
/* A later step, which takes `scenario`. */
LhStep lh_step_after(const LhStep *step, LhScenario *scenario);
LhStep lh_step_copy(const LhStep *step);
/* Does nothing to a step of zeros. */
void lh_step_clear(LhStep *step);
/* An array of LhStep that owns them. */
GArray *lh_steps_new(void);

/* Whether the step came from a file, and differs from what that holds. */
gboolean lh_step_is_unsaved(const LhStep *step);
/* FALSE if `file` is NULL. */
gboolean lh_origin_is_file(const LhOrigin *origin, GFile *file);

typedef struct {
  GArray *steps;
  guint place;
} LhHistory;

/* These take the step. */
LhHistory lh_history(LhStep first);
void lh_history_push(LhHistory *history, LhStep step);
/* Replaces the present step, and drops it if that makes it the same as the one before. Gives
 * whether it was kept. */
gboolean lh_history_amend(LhHistory *history, LhStep step);

void lh_history_clear(LhHistory *history);
const LhStep *lh_history_present(const LhHistory *history);
/* The last of the steps that share the present one's origin. */
const LhStep *lh_history_latest(const LhHistory *history);

/* `by` is −1 to undo and 1 to redo. */
gboolean lh_history_can_move(const LhHistory *history, int by);
gboolean lh_history_move(LhHistory *history, int by);
