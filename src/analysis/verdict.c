/* The headline. Each outcome is a whole clause, which begins in lower case so that "From year 20
 * on," can go before it. Clauses about named species are in the future tense, whose verb is the
 * same for "wolves" and for "x". */
#include "analysis/verdict.h"

#include "analysis/verdict-words.h"

#include <glib/gi18n.h>
#include <math.h>

/* The variables by how they end, as bits. */
typedef struct {
  const LhScenario *scenario;
  const LhFate *fate;
  guint32 absent;  /* populations that are 0 from the start */
  guint32 dying;   /* those that end at 0 */
  guint32 soaring; /* without limit */
  guint32 lasting; /* the rest */
  guint lead;      /* the first of the lasting that swings, or failing that the first */
  gboolean swings;
  char *period; /* in words, or NULL */
} Cast;

/* The run's own last period where it tells the same story, so the headline matches the plot. */
static double period_of(const LhResult *result) {
  const LhScenario *scenario = result->scenario;
  LhRange last = result->measures->period;
  double measured = last.high - last.low, period = result->fate->period;
  gboolean shown = result->fate->outcome == LH_OUTCOME_DAMPED_CYCLES &&
                   last.low >= result->last_stretch->start && scenario->model->n_noises == 0;
  return shown && fabs(measured - period) < 0.25 * period ? measured : period;
}

static Cast cast_of(const LhResult *result) {
  const LhScenario *scenario = result->scenario;
  const LhFate *fate = result->fate;
  Cast cast = {.scenario = scenario, .fate = fate};
  for (guint i = scenario->model->n_variables; i-- > 0 && fate->ranged;) {
    LhRange range = fate->range[i];
    if (scenario->model->variables[i].population && range.low == 0 && range.high == 0) {
      *(result->last_stretch->initial[i] == 0 ? &cast.absent : &cast.dying) |= 1U << i;
    } else if (isinf(range.high)) {
      cast.soaring |= 1U << i;
    } else {
      cast.lasting |= 1U << i;
      cast.lead = range.high > range.low || !cast.swings ? i : cast.lead;
      cast.swings = cast.swings || range.high > range.low;
    }
  }
  double period = period_of(result);
  cast.period = period > 0 ? lh_phrase_duration(scenario, period) : NULL;
  return cast;
}

/* Takes `rest`, which is about the others, and says first who is lost. */
static char *after_losses(const Cast *cast, char *rest) {
  if (!cast->dying && !cast->absent)
    return rest;
  g_autofree char *owned = rest;
  g_autofree char *lost = lh_phrase_nouns(cast->scenario, cast->dying ? cast->dying : cast->absent);
  return g_strdup_printf(cast->dying ? _("%s will die out, and %s") : _("with no %s, %s"), lost,
                         owned);
}

static char *say_all_gone(const Cast *cast) {
  if (!cast->dying)
    return g_strdup(_("there are no animals, so nothing changes"));
  g_autofree char *dying = lh_phrase_nouns(cast->scenario, cast->dying);
  g_autofree char *absent = lh_phrase_nouns(cast->scenario, cast->absent);
  if (cast->absent)
    return g_strdup_printf(_("with no %s, %s will die out"), absent, dying);
  return g_strdup_printf(_("%s will die out"), dying);
}

static gboolean is_fragile(const LhFate *fate) {
  if (fate->focus < 0)
    return FALSE;
  LhPointKind kind = g_array_index(fate->points, LhStationaryPoint, fate->focus).kind;
  return kind == LH_POINT_SADDLE || kind == LH_POINT_UNSTABLE_NODE ||
         kind == LH_POINT_UNSTABLE_FOCUS;
}

static char *say_settling(const Cast *cast) {
  const LhScenario *scenario = cast->scenario;
  const LhFate *fate = cast->fate;
  g_autofree char *amounts = lh_phrase_amounts(scenario, cast->lasting, fate->range);
  if (fate->noisy && cast->period)
    return g_strdup_printf(_("chance keeps up uneven cycles of about %s around %s"), cast->period,
                           amounts);
  if (fate->noisy)
    return g_strdup_printf(_("numbers wander by chance around %s"), amounts);
  if (fate->resting && is_fragile(fate) && !cast->absent)
    return g_strdup_printf(_("numbers stay at %s, but the least nudge would end that"), amounts);
  if (fate->resting)
    return g_strdup_printf(_("numbers stay at %s"), amounts);
  if (cast->period)
    return g_strdup_printf(_("cycles of about %s die down to %s"), cast->period, amounts);
  if (cast->lasting != 1U << cast->lead)
    return g_strdup_printf(_("numbers settle without cycling at %s"), amounts);
  g_autofree char *level = lh_phrase_level(scenario, cast->lead, fate->range[cast->lead].low);
  return g_strdup_printf(_("%s will settle at %s"), lh_phrase_noun(scenario, cast->lead).text,
                         level);
}

static char *say_swinging(const Cast *cast) {
  const LhFate *fate = cast->fate;
  LhNoun named = lh_phrase_noun(cast->scenario, cast->lead);
  const char *noun = named.text, *period = cast->period;
  g_autofree char *between = lh_phrase_between(cast->scenario, cast->lead, fate->range[cast->lead]);
  if (fate->noisy)
    return g_strdup_printf(_("cycles of about %s go on, made uneven by chance"), period);
  if (fate->outcome == LH_OUTCOME_NEUTRAL_CYCLES)
    return g_strdup_printf(_("cycles of %s keep the size they start with: %s %s"), period, noun,
                           between);
  if (!fate->cycle)
    return g_strdup_printf(_("peaks come about every %s but never repeat, with %s %s"), period,
                           noun, between);
  return g_strdup_printf(_("numbers settle into lasting cycles of %s, with %s %s"), period, noun,
                         between);
}

static char *say_soaring(const Cast *cast) {
  const LhModel *model = cast->scenario->model;
  if (model->classic && cast->soaring >> LH_LYNX & 1)
    return g_strdup_printf(_("%s will outbreed %s and grow without limit"),
                           lh_phrase_noun(cast->scenario, LH_HARE).text,
                           lh_phrase_noun(cast->scenario, LH_LYNX).text);
  g_autofree char *nouns = lh_phrase_nouns(cast->scenario, cast->soaring);
  gboolean falling = TRUE;
  for (guint i = 0; i < model->n_variables; i++)
    falling = falling && cast->fate->range[i].high < INFINITY;
  return g_strdup_printf(
      falling ? _("%s will fall without limit") : _("%s will grow without limit"), nouns);
}

/* What can be said with no numbers. */
static const char *say_outcome(const LhFate *fate) {
  if (fate->crashes)
    return fate->outcome == LH_OUTCOME_GROWING_CYCLES
               ? _("each cycle is wilder than the last, until a population crashes")
               : _("a population overshoots and crashes");
  switch (fate->outcome) {
  case LH_OUTCOME_NEUTRAL_CYCLES:
    return _("cycles go on for ever, keeping the size they start with");
  case LH_OUTCOME_DAMPED_CYCLES:
    return _("cycles die down");
  case LH_OUTCOME_STEADY:
    return _("numbers settle without cycling");
  case LH_OUTCOME_LIMIT_CYCLE:
    return _("numbers settle into lasting cycles");
  case LH_OUTCOME_GROWING_CYCLES:
    return _("cycles grow ever wilder, with higher peaks and deeper crashes");
  case LH_OUTCOME_UNBOUNDED:
    return _("numbers grow without limit");
  case LH_OUTCOME_IRREGULAR:
    return _("numbers keep changing and never repeat");
  default:
    return _("a trial run could not tell what happens in the long run");
  }
}

static char *say_fate(const Cast *cast) {
  const LhFate *fate = cast->fate;
  if (cast->soaring)
    return after_losses(cast, say_soaring(cast));
  if (!fate->ranged || fate->outcome == LH_OUTCOME_UNBOUNDED || (fate->noisy && !cast->lasting))
    return g_strdup(say_outcome(fate));
  if (!cast->lasting)
    return say_all_gone(cast);
  return after_losses(cast, cast->swings ? say_swinging(cast) : say_settling(cast));
}

/* Euler's methods turn closed orbits into spirals, so the plot may contradict the model. */
static gboolean method_misleads(const LhResult *result) {
  return result->scenario->method == LH_METHOD_EULER && !result->scenario->model->discrete &&
         result->fate->outcome == LH_OUTCOME_NEUTRAL_CYCLES;
}

char *lh_verdict(const LhResult *result) {
  const LhScenario *scenario = result->scenario;
  Cast cast = cast_of(result);
  g_autofree char *clause = say_fate(&cast);
  g_autofree char *framed = NULL;
  g_free(cast.period);
  if (result->last_stretch->start > scenario->start) {
    g_autofree char *moment = lh_phrase_moment(scenario, result->last_stretch->start);
    framed = g_strdup_printf(_("from %s on, %s"), moment, clause);
  } else if (method_misleads(result)) {
    framed = g_strdup_printf(_("solved accurately, %s"), clause);
  }
  return lh_phrase_sentence(scenario, framed ? framed : clause);
}
