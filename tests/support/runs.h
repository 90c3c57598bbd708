/* Short ways to make and read runs. */
#pragma once

#include "solve/trajectory.h"
#include "support/suite.h"

/* The scenario of a model typed as `text`, changed by `settings`. */
LhScenario *lh_test_text_scenario(const char *text, const char *settings);

LhTrajectory *lh_test_run(const char *model_id, const char *settings);
LhTrajectory *lh_test_text_run(const char *text, const char *settings);

void lh_test_add_event(LhScenario *scenario, double time, LhEventKind kind, const char *name,
                       double value);

double lh_test_value(const LhTrajectory *run, double time, guint variable);

/* Every parameter and start, a random factor of up to `spread` from the model's default. */
LhScenario *lh_test_random_scenario(const LhModel *model, GRand *random, double spread);
