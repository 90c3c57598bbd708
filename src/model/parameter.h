/* The description of one number that the user can set. Sliders, files and flags come from it. */
#pragma once

#include <glib.h>

#define LH_NAME_SIZE 32       /* bytes in a name, with its terminator */
#define LH_LARGEST_VALUE 1e15 /* of any parameter or start */

typedef enum {
  LH_PARAMETER_LOG = 1 << 0,      /* the slider travels in ratios */
  LH_PARAMETER_POSITIVE = 1 << 1, /* 0 is refused too */
  LH_PARAMETER_SIGNED = 1 << 2,   /* negative values are allowed */
  LH_PARAMETER_WHOLE = 1 << 3,
} LhParameterFlags;

typedef enum {
  LH_GROUP_HARES,
  LH_GROUP_LYNX,
  LH_GROUP_PREDATION,
  LH_GROUP_OTHER,
  LH_GROUP_START,
} LhGroup;

/* `title`, `unit` and `help` are untranslated, and may be NULL: show them by lh_translate(). */
typedef struct {
  const char *name;   /* in files and flags: "alpha" */
  const char *symbol; /* "α" */
  const char *title;
  const char *unit; /* of the value as shown */
  const char *help;
  LhGroup group;
  guint flags;      /* LhParameterFlags */
  double value;     /* the default */
  double low, high; /* the slider's usual range */
  double most;      /* the largest value accepted; 0 means LH_LARGEST_VALUE */
  double shown_per; /* shown units per stored unit (κ: 8760 hours a year); 0 means 1 */
} LhParameter;

typedef struct {
  double low, high;
} LhRange;

/* gettext, giving "" for NULL or "". */
const char *lh_translate(const char *text);

/* What a stored value is multiplied by to be in the parameter's `unit`. */
double lh_parameter_scale(const LhParameter *parameter);

gboolean lh_parameter_check(const LhParameter *parameter, double value, GError **error);

/* The usual range, widened to hold `value`, or moved to surround it when it is far away. */
LhRange lh_parameter_range(const LhParameter *parameter, double value);

/* Between a value in `range` and its place on a slider, from 0 to 1. */
double lh_parameter_to_travel(const LhParameter *parameter, LhRange range, double value);
double lh_parameter_from_travel(const LhParameter *parameter, LhRange range, double travel);
