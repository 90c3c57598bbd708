/* Stationary points and their stability. */
#pragma once

#include "model/model.h"

typedef enum {
  LH_POINT_SADDLE,
  LH_POINT_STABLE_NODE,
  LH_POINT_UNSTABLE_NODE,
  LH_POINT_STABLE_FOCUS,
  LH_POINT_UNSTABLE_FOCUS,
  LH_POINT_CENTRE,
  LH_POINT_DEGENERATE,
  LH_POINT_UNDETERMINED, /* the eigenvalues cannot be computed, and are given as 0 */
} LhPointKind;

typedef struct {
  double re, im;
} LhComplex;

/* For a discrete model, the Jacobian and eigenvalues are the map's own. With a delay, the
 * eigenvalues are the rightmost roots of the characteristic equation, while the Jacobian, trace and
 * determinant take the past to equal the present. */
typedef struct {
  double state[LH_MAX_VARIABLES];
  LhPointKind kind;
  LhComplex eigenvalues[LH_MAX_VARIABLES]; /* one per variable, the least stable first */
  double trace, determinant;
  /* With two variables: the Jacobian by rows, and if the eigenvalues are real, a unit eigenvector
   * for each. */
  double jacobian[4];
  gboolean has_eigenvectors;
  double eigenvectors[2][2];
} LhStationaryPoint;

/* An array of LhStationaryPoint, none with a negative population. A model without closed forms is
 * searched in and around `box`, a range for each variable; otherwise `box` may be NULL. A forced
 * model has none, and points that form a whole line are left out. */
GArray *lh_stationary_points(const LhModel *model, const double *parameters, const LhRange *box);

/* The stability of a known stationary state. */
LhStationaryPoint lh_stationary_point_at(const LhModel *model, const double *parameters,
                                         const double *state);

/* The point's Jacobian by rows, for any number of variables. */
void lh_point_jacobian(const LhModel *model, const double *parameters,
                       const LhStationaryPoint *point, double *jacobian);

/* Newton's method from `state`, in place. A proportional variable at 0 stays there. `scale` is a
 * typical size for each variable. */
gboolean lh_stationary_refine(const LhModel *model, const double *parameters, const double *scale,
                              double *state);

/* The period of small swings around the point, or NaN if its least stable motion does not swing. */
double lh_point_period(const LhModel *model, const LhStationaryPoint *point);

/* Whether it is a population that has no meaning below 0, by its name or its stated range. */
gboolean lh_variable_is_unsigned(const LhVariable *variable);

gboolean lh_point_is_stable(LhPointKind kind);
const char *lh_point_kind_id(LhPointKind kind);    /* "stable-focus" */
const char *lh_point_kind_title(LhPointKind kind); /* "Stable focus", translated */
