/* How the scenario compares with its observations, kept up to date on other threads for as long as
 * a widget is on screen. During a drag it may be of a slightly older scenario.
 *
 * Signal, without arguments:
 *   changed
 */
#pragma once

#include "app/session.h"
#include "fit/report.h"
#include "fit/rhythm.h"

#include <gtk/gtk.h>

#define LH_TYPE_ASSESSMENT (lh_assessment_get_type())
G_DECLARE_FINAL_TYPE(LhAssessment, lh_assessment, LH, ASSESSMENT, GObject)

/* `widget` owns it, and disposes of it when it is itself disposed of. */
LhAssessment *lh_assessment_new(LhSession *session, GtkWidget *widget);

LhSession *lh_assessment_session(LhAssessment *self);

/* Each is NaN or NULL until it is known for these observations. The first two come soonest. */
double lh_assessment_sse(LhAssessment *self);
double lh_assessment_r_squared(LhAssessment *self);
const LhFitReport *lh_assessment_report(LhAssessment *self);
const LhRhythm *lh_assessment_rhythm(LhAssessment *self);

/* Of the latest run, or NaN. */
double lh_assessment_model_period(LhAssessment *self);
double lh_assessment_model_lag(LhAssessment *self);
