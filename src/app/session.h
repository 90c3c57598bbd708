/* The scenario being explored, its history and its latest result. Every change goes through here,
 * which is what gives it undo, saving and a redraw.
 *
 * Signals, none with arguments:
 *   changed   the scenario (or its origin) is new
 *   opened    … because another was opened, or undo went back to one; follows `changed`
 *   solved    there is a new result; during a drag it may be for a slightly older scenario
 *   released  a gesture ended
 */
#pragma once

#include "analysis/result.h"
#include "app/history.h"

#define LH_TYPE_SESSION (lh_session_get_type())
G_DECLARE_FINAL_TYPE(LhSession, lh_session, LH, SESSION, GObject)

/* Takes `first`. */
LhSession *lh_session_new(LhStep first);

/* These last until the next change. The result is NULL until the first is solved. */
const LhScenario *lh_session_scenario(LhSession *self);
const LhOrigin *lh_session_origin(LhSession *self);
const LhStep *lh_session_step(LhSession *self);
LhResult *lh_session_result(LhSession *self);
gboolean lh_session_is_solving(LhSession *self);

/* A copy of the scenario, to change and commit. */
LhScenario *lh_session_draft(LhSession *self);
/* Takes `draft`. It is one undo step, or part of the gesture's; nothing if it changes nothing. */
void lh_session_commit(LhSession *self, LhScenario *draft);
/* The same for keys, wheels and typing: quick changes from one `source` make one gesture. */
void lh_session_nudge(LhSession *self, LhScenario *draft, gconstpointer source);

/* Drafts and commits in one. */
gboolean lh_session_set(LhSession *self, const char *name, double value, GError **error);
gboolean lh_session_switch_model(LhSession *self, const LhModel *model, GError **error);

/* All that is committed between these is one undo step, and the axes hold still. */
void lh_session_begin_gesture(LhSession *self);
void lh_session_end_gesture(LhSession *self);
gboolean lh_session_in_gesture(LhSession *self);
/* Takes back what the gesture has done so far, leaving nothing to redo. */
void lh_session_revert_gesture(LhSession *self);

/* Takes `opened`, from lh_step_opened(). It can be undone. */
void lh_session_open(LhSession *self, LhStep opened);
/* Records that `file` now holds `step`, which need not be the present one. */
void lh_session_mark_saved(LhSession *self, const LhStep *step, GFile *file);
/* Whether the scenario differs from its origin; and whether that is a file, too. */
gboolean lh_session_is_modified(LhSession *self);
gboolean lh_session_is_unsaved(LhSession *self);

/* Copies, as from lh_steps_new(), of the unsaved changes to files: the present step if it has any,
 * and then those that undo or redo has gone away from. */
GArray *lh_session_unsaved(LhSession *self);
/* Counts `step` among those, if it is unsaved. */
void lh_session_leave(LhSession *self, const LhStep *step);
/* Stops counting the changes that undo or redo has left in `origin`. */
void lh_session_abandon(LhSession *self, const LhOrigin *origin);

/* What the reset beside a number returns it to: its value as opened, or else the default. */
double lh_session_original_value(LhSession *self, const char *name);

/* `by` is −1 to undo and 1 to redo. */
gboolean lh_session_can_travel(LhSession *self, int by);
void lh_session_travel(LhSession *self, int by);
