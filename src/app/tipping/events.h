/* Making and changing a scenario's events, as the window offers them. */
#pragma once

#include "model/scenario.h"

/* The round time nearest to `time` that is within the run. */
double lh_event_time_near(const LhScenario *scenario, double time);

/* The step by which a key moves an event. */
double lh_event_time_step(const LhScenario *scenario);

/* The middle of the longest stretch between events. */
double lh_event_free_time(const LhScenario *scenario);

/* Adds a cull of half the predators, before any later event. Gives its index, or −1 if the scenario
 * has all the events it can hold. */
int lh_event_add(LhScenario *scenario, double time);
void lh_event_remove(LhScenario *scenario, guint index);

/* What an event can do: remove or add a share of each variable, then change each parameter. */
GStrv lh_event_choices(const LhScenario *scenario);
/* Its place among them, or −1 if the model has nothing by the event's name. */
int lh_event_choice(const LhModel *model, const LhEvent *event);
/* Makes event `index` do that instead, by an amount large enough to see. */
void lh_event_choose(LhScenario *scenario, guint index, guint choice);

/* The new value of a parameter, or the percentage of a variable that is removed or added. */
double lh_event_amount(const LhEvent *event);
void lh_event_set_amount(LhEvent *event, double amount);

/* "Year 5: Lynx −90%" */
char *lh_event_caption(const LhScenario *scenario, const LhEvent *event);
