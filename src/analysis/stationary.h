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
} LhPointKind;

typedef struct {
  double re, im;
} LhComplex;

/* For a discrete model, the Jacobian and eigenvalues are the map's own. */
typedef struct {
  double state[LH_MAX_VARIABLES];
  LhPointKind kind;
  LhComplex eigenvalues[LH_MAX_VARIABLES]; /* one per variable */
  double trace, determinant;
  /* With two variables: the Jacobian by rows, and if the eigenvalues are real, a unit eigenvector
   * for each. */
  double jacobian[4];
  gboolean has_eigenvectors;
  double eigenvectors[2][2];
} LhStationaryPoint;

/* An array of LhStationaryPoint, none with a negative population. A model without closed forms is
 * searched in and around `box`, a range for each variable; otherwise `box` may be NULL. */
GArray *lh_stationary_points(const LhModel *model, const double *parameters, const LhRange *box);

/* The stability of a known stationary state. */
LhStationaryPoint lh_stationary_point_at(const LhModel *model, const double *parameters,
                                         const double *state);

gboolean lh_point_is_stable(LhPointKind kind);
const char *lh_point_kind_id(LhPointKind kind);    /* "stable-focus" */
const char *lh_point_kind_title(LhPointKind kind); /* "Stable focus", translated */
