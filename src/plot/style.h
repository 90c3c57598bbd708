/* The colours and sizes of a figure. Every length in a figure is a multiple of `em` or `line`. */
#pragma once

#include <glib.h>

#define LH_N_HUES 8

typedef struct {
  double red, green, blue, alpha;
} LhColour;

typedef struct {
  LhColour paper, ink;
  LhColour muted; /* secondary text and ghosts */
  LhColour rule;  /* axes */
  LhColour grid;
  LhColour hues[LH_N_HUES]; /* hares, lynx, then further variables */
  gboolean dark, greyscale;
  char font[64]; /* a family */
  double em;     /* the height of ordinary text */
  double line;   /* the width of a curve */
} LhStyle;

LhStyle lh_style(gboolean dark, gboolean high_contrast);
LhStyle lh_style_greyscale(void);

/* Makes text and lines `factor` times as large. */
void lh_style_enlarge(LhStyle *style, double factor);

LhColour lh_style_variable(const LhStyle *style, guint variable);
/* The colour of the `index`th pinned run, which is never that of hares or lynx. */
LhColour lh_style_pin(const LhStyle *style, guint index);

LhColour lh_colour(guint32 rgb);
LhColour lh_colour_fade(LhColour colour, double alpha);
/* `share` of the way from `a` to `b`. */
LhColour lh_colour_mix(LhColour a, LhColour b, double share);
