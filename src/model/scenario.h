/* A scenario is a plain value that holds all that the user chose. To change one that is shared,
 * copy it. */
#pragma once

#include "model/field-facts.h"
#include "model/model.h"
#include "model/observations.h"

#define LH_LONGEST_DURATION 1e6
#define LH_MAX_EVENTS 16
#define LH_MAX_ORBITS 48
#define LH_MAX_PINS 6
#define LH_MAX_SHELVED 8
#define LH_MAX_ENSEMBLE 1000

typedef enum {
  LH_METHOD_ADAPTIVE,
  LH_METHOD_EULER,
  LH_METHOD_EULER_SEQUENTIAL,
} LhMethod;

/* The methods' ids, NULL-terminated. */
extern const char *const lh_method_ids[];

typedef enum {
  LH_EVENT_SET,   /* from `time` on, the parameter `name` is `value` */
  LH_EVENT_SCALE, /* at `time`, the variable `name` is multiplied by `value` */
} LhEventKind;

typedef struct {
  double time; /* on the time axis, so counted like the scenario's `start` */
  LhEventKind kind;
  char name[LH_NAME_SIZE];
  double value;
} LhEvent;

typedef enum {
  LH_SCALE_OWN,
  LH_SCALE_SHARED,
  LH_SCALE_LOG,
} LhScale;

typedef enum {
  LH_LAYER_FLOW = 1 << 0,
  LH_LAYER_NULLCLINES = 1 << 1,
  LH_LAYER_POINTS = 1 << 2,
  LH_LAYER_CYCLE = 1 << 3,
  LH_LAYER_EIGENVECTORS = 1 << 4,
  LH_LAYER_SADDLE_CURVES = 1 << 5,
  LH_LAYER_REGIONS = 1 << 6,
  LH_LAYER_ACCURATE = 1 << 7, /* the accurate run, under one of Euler's */
} LhLayer;

typedef struct {
  LhScale scale; /* of the time view */
  guint layers;  /* LhLayer */
  guint pair[2]; /* the phase plane's variables */
  gboolean zoomed;
  LhRange zoom[2]; /* the phase plane's axes, when `zoomed` */
} LhViewChoices;

typedef enum {
  LH_MAP_OUTCOME,
  LH_MAP_PERIOD,
  LH_MAP_LOWEST_LYNX,
} LhMapShading;

/* A parameter to vary. An empty or unknown name, or an empty range, leaves the choice open. */
typedef struct {
  char name[LH_NAME_SIZE];
  LhRange range;
} LhSweepAxis;

typedef struct {
  LhSweepAxis axes[2]; /* the diagram uses the first, the map both */
  LhMapShading shading;
} LhSweepChoices;

typedef struct {
  char name[LH_NAME_SIZE];
  double value;
} LhShelved;

typedef struct LhScenario LhScenario;
struct LhScenario {
  const LhModel *model;
  double parameters[LH_MAX_PARAMETERS]; /* in the model's order */
  double initial[LH_MAX_VARIABLES];
  double start, duration; /* the run covers start ≤ t ≤ start + duration */

  LhMethod method;
  double step;         /* of Euler's methods, and of noise */
  double threshold;    /* a population below it is nearly extinct */
  gboolean extinction; /* one that falls below it becomes 0 */
  double seed;         /* of noise and fits; whole, and under 2³² */
  double ensemble;     /* how many noisy runs make the band; 0 for none */

  guint n_events;
  LhEvent events[LH_MAX_EVENTS]; /* in any order; those at one time apply in this order */

  guint n_orbits;
  double orbits[LH_MAX_ORBITS][2]; /* further starts, in the variables of view.pair */

  guint n_pins;
  LhScenario *pins[LH_MAX_PINS]; /* owned; they have no pins, orbits or observations */

  /* Values of parameters that are switched off (K, κ), kept for their return. */
  guint n_shelved;
  LhShelved shelved[LH_MAX_SHELVED];

  double facts[LH_N_FACTS];
  LhViewChoices view;
  LhSweepChoices sweep;

  LhObservations *observations; /* or NULL */
  GStrv fixed;                  /* names that a fit holds still, or NULL */
  gboolean log_errors;
  double forecast; /* how far to look past the observations; 0 for not at all */

  GStrv presented; /* names of the sliders in presentation mode, or NULL for the default */
  char *title, *notes, *try_this; /* plain text, or NULL */
};

/* The model's defaults. */
LhScenario *lh_scenario_new(const LhModel *model);
LhScenario *lh_scenario_copy(const LhScenario *scenario);
void lh_scenario_free(LhScenario *scenario);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhScenario, lh_scenario_free)

gboolean lh_scenario_equal(const LhScenario *a, const LhScenario *b);
/* Whether the two give the same trajectory. */
gboolean lh_scenario_same_run(const LhScenario *a, const LhScenario *b);

/* Adds the present run as a pin, dropping the oldest when there is no room. */
void lh_scenario_pin(LhScenario *scenario);
void lh_scenario_unpin(LhScenario *scenario, guint index);

/* Numbers by name (scenario-settings.c): a parameter, a start such as hare0, or one of duration,
 * start, threshold, step, seed, ensemble and forecast. A model's own name wins over these. */

/* NULL if there is no such number. The description lives as long as the model. */
const LhParameter *lh_scenario_describe(const LhScenario *scenario, const char *name);
/* NaN if there is no such number. */
double lh_scenario_get(const LhScenario *scenario, const char *name);
/* A refused value leaves the scenario as it was. */
gboolean lh_scenario_set(LhScenario *scenario, const char *name, double value, GError **error);
/* Reads NAME=VALUE, where NAME is any of those numbers, or method. */
gboolean lh_scenario_assign(LhScenario *scenario, const char *assignment, GError **error);

/* Changes the model (scenario-switch.c). Among the continuous built-in models, values carry over,
 * converted to the new notation; that fails, changing nothing, when γ or κ is 0 and the new
 * notation is Rosenzweig and MacArthur's. Any other switch starts from the new model's defaults,
 * but keeps the observations, pins and texts. */
gboolean lh_scenario_switch_model(LhScenario *scenario, const LhModel *model, GError **error);
/* The second kind of switch, whatever the models. */
void lh_scenario_restart_with(LhScenario *scenario, const LhModel *model);

/* Words for plots and sentences (scenario-words.c), translated; the observations' own where they
 * have them. A unit may be "". */
const char *lh_scenario_variable_title(const LhScenario *scenario, guint variable);
const char *lh_scenario_variable_unit(const LhScenario *scenario, guint variable); /* "per km²" */
const char *lh_scenario_time_unit(const LhScenario *scenario);                     /* "years" */
/* The unit beside a parameter's value: "/yr". */
const char *lh_scenario_parameter_unit(const LhScenario *scenario, const LhParameter *parameter);
/* "κ = 4 hours" */
char *lh_scenario_format_setting(const LhScenario *scenario, const LhParameter *parameter,
                                 double value);
