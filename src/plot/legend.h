/* A key to a plot's lines and markers, set in rows outside the data so that it covers nothing. */
#pragma once

#include "plot/canvas.h"

typedef struct {
  LhStroke stroke; /* its colour is the marker's too; a weight of 0 draws no line */
  LhMarker marker;
  gboolean patch;  /* a block of colour */
  guint number;    /* a numbered badge, if not 0 */
  char label[120]; /* set by lh_legend_add() */
} LhLegendEntry;

#define LH_MAX_LEGEND 64

typedef struct {
  guint count;
  LhLegendEntry entries[LH_MAX_LEGEND];
} LhLegend;

/* Does nothing if the label is there already. */
void lh_legend_add(LhLegend *legend, const char *label, LhLegendEntry entry);

double lh_legend_height(LhCanvas *canvas, const LhLegend *legend, double width);

/* Draws the rows that fit, centred, from the top of `bounds`. */
void lh_legend_draw(LhCanvas *canvas, const LhLegend *legend, LhRect bounds);

/* A number in a disc. */
void lh_draw_badge(LhCanvas *canvas, LhPoint at, guint number, LhColour colour);

/* A small card of values beside `at`, kept within `bounds`. Each entry is a row under `heading`. */
void lh_draw_readout(LhCanvas *canvas, LhRect bounds, LhPoint at, const char *heading,
                     const LhLegend *rows);
