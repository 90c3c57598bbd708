/* The working from field facts, written out with the user's own numbers, and its application. */
#pragma once

#include "model/scenario.h"

/* Each topic is a run of facts that gives one parameter. */
typedef enum {
  LH_TOPIC_ALPHA,
  LH_TOPIC_BETA,
  LH_TOPIC_GAMMA,
  LH_TOPIC_EPSILON,
  LH_TOPIC_KAPPA,
  LH_TOPIC_CAPACITY,
  LH_N_TOPICS,
} LhTopic;

#define LH_MAX_WORKING_STEPS 3

/* All is translated plain text. */
typedef struct {
  const LhParameter *parameter;
  double value; /* in stored units */
  guint n_steps;
  struct {
    const char *title; /* "Adults that die in a year" */
    char *sum;         /* "D = 1 − 0.95¹²" */
    char *answer;      /* "0.4596399" */
  } steps[LH_MAX_WORKING_STEPS];
  char *remark;  /* or NULL */
  char *problem; /* why the model cannot take `value`, or NULL */
} LhTopicWorking;

LhTopic lh_fact_topic(LhFact fact);

LhTopicWorking lh_topic_work_out(const double facts[LH_N_FACTS], LhTopic topic);
void lh_topic_working_clear(LhTopicWorking *working);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LhTopicWorking, lh_topic_working_clear)

/* Keeps the facts in the scenario, and sets the parameters that they give. A classic model stays,
 * with κ or K shelved if it has none; any other makes way for `logistic-holling` and its defaults.
 * It fails, changing nothing, if a topic has a problem. */
gboolean lh_scenario_apply_facts(LhScenario *scenario, const double facts[LH_N_FACTS],
                                 GError **error);
