/* A model is an immutable description: its numbers, its variables and how they change. */
#pragma once

#include "model/parameter.h"

#define LH_MAX_VARIABLES 32
#define LH_MAX_PARAMETERS 100
#define LH_MAX_NOISES 32
#define LH_MAX_CLOSED_FORMS 3 /* stationary states known in closed form */

/* The variables of every built-in model. */
enum { LH_HARE, LH_LYNX };

typedef struct {
  const char *name;   /* in files and columns: "hare" */
  const char *symbol; /* "U" */
  const char *title;  /* untranslated, as is `unit` */
  const char *unit;
  /* Its rate is itself times a finite factor, so it never changes sign and 0 stays 0. */
  gboolean proportional;
  /* Its rate is not negative at 0, so it is a population: noise must not take it below 0. */
  gboolean population;
  /* Its description gives it a range, and that does not go below 0. */
  gboolean said_unsigned;
  LhParameter start; /* "hare0" */
} LhVariable;

/* All that a model's rates can depend on. */
typedef struct LhMoment LhMoment;
struct LhMoment {
  double time;
  const double *state;
  const double *parameters;
  const double *noise; /* a value for each noise source; NULL is no noise */
  /* A variable's value `lag` ago. NULL makes the past equal to the present. */
  double (*past)(const LhMoment *moment, guint variable, double lag);
  gconstpointer history; /* for `past` */
};

typedef struct LhModel LhModel;
typedef struct LhClassic LhClassic;
typedef struct LhRecurrence LhRecurrence;
typedef void (*LhModelFunc)(const LhModel *model, const LhMoment *moment, double *out);

struct LhModel {
  const char *id;
  const char *title; /* untranslated */

  guint n_parameters, n_variables, n_auxiliaries, n_noises;
  const LhParameter *parameters;
  const LhVariable *variables;
  const LhVariable *auxiliaries; /* quantities reported beside the variables */
  double duration;               /* the default */

  gboolean discrete; /* time is whole steps, and a "rate" is the change over one step */
  gboolean delayed;  /* rates depend on the past */
  gboolean forced;   /* rates depend on the time */
  gboolean pulsed;   /* and in a way that could hide a brief pulse between a solver's samples */

  /* The equations to typeset, NULL-terminated. Letters are italic, brackets grow to fit, and there
   * are \frac{a}{b}, a^{b}, a_{b}, \text{upright} and \var{index}{symbol}, which is in that
   * variable's colour. */
  const char *const *formulas;

  /* For each variable, its rate per head if it is `proportional`, and otherwise its rate. */
  LhModelFunc growth;
  /* ∂growth[i]/∂state[j] at [i * n_variables + j]. Past values count as constants, unless the
   * moment has no `past`. */
  LhModelFunc growth_jacobian;
  LhModelFunc next;      /* the state one step on, if `discrete` */
  LhModelFunc auxiliary; /* if there are any */

  /* Optional closed forms: the stationary states without a negative population, two numbers each,
   * and the model as a member of the classic family. */
  guint (*stationary_states)(const LhModel *model, const double *parameters, double *states);
  LhClassic (*classic)(const double *parameters);

  /* A typed model has its text, and lives in a GLib atomic reference-counted box that `clear`
   * empties. Built-in models have neither. */
  const char *source;
  GDestroyNotify clear;
  const LhRecurrence *recurrence; /* for its Taylor series, if its rates are smooth */
};

extern const LhModel lh_lotka_volterra, lh_logistic, lh_holling, lh_logistic_holling;
extern const LhModel lh_rosenzweig_macarthur, lh_discrete;

/* The built-in models, NULL-terminated. */
const LhModel *const *lh_models(void);
const LhModel *lh_model_find(const char *id, GError **error);

const LhModel *lh_model_ref(const LhModel *model);
void lh_model_unref(const LhModel *model);
gboolean lh_model_equal(const LhModel *a, const LhModel *b);

/* Whether `name` is the model's `own`. Case matters, except in typed models. */
gboolean lh_model_names_match(const LhModel *model, const char *own, const char *name);

/* The index of a name, or −1. */
int lh_model_parameter_index(const LhModel *model, const char *name);
int lh_model_variable_index(const LhModel *model, const char *name);

/* d(state)/dt, and its Jacobian by rows. For a discrete model these describe the change over one
 * step, so the map's own Jacobian is this one plus the identity. */
void lh_model_rates(const LhModel *model, const LhMoment *moment, double *rates);
void lh_model_jacobian(const LhModel *model, const LhMoment *moment, double *jacobian);
