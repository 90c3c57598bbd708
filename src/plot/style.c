#include "plot/style.h"

LhColour lh_colour(guint32 rgb) {
  return (LhColour){(rgb >> 16 & 0xff) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0, 1};
}

LhColour lh_colour_fade(LhColour colour, double alpha) {
  colour.alpha *= alpha;
  return colour;
}

LhColour lh_colour_mix(LhColour a, LhColour b, double share) {
  return (LhColour){a.red + share * (b.red - a.red), a.green + share * (b.green - a.green),
                    a.blue + share * (b.blue - a.blue), a.alpha + share * (b.alpha - a.alpha)};
}

/* Orange against blue stays distinct in every common kind of colour blindness. */
static const guint32 hues[2][LH_N_HUES] = {
    {0xc4540a, 0x1368b5, 0x0f8560, 0xa8438f, 0x8f7400, 0x6650c4, 0x0b8496, 0x85583a},
    {0xffa14f, 0x6db6ff, 0x4fd1a1, 0xe993d0, 0xe3cc54, 0xb0a0ff, 0x5ad0e0, 0xd0a888},
};

LhStyle lh_style(gboolean dark, gboolean high_contrast) {
  LhStyle style = {.dark = dark, .font = "Cantarell, sans-serif", .em = 13, .line = 2};
  style.paper = lh_colour(dark ? 0x1e1e1e : 0xffffff);
  style.ink = lh_colour(dark ? 0xeeeeec : 0x25282e);
  if (high_contrast) {
    style.ink = lh_colour(dark ? 0xffffff : 0x000000);
    style.line = 2.6;
  }
  style.muted = lh_colour_mix(style.paper, style.ink, high_contrast ? 0.92 : 0.68);
  style.rule = lh_colour_mix(style.paper, style.ink, high_contrast ? 0.9 : 0.38);
  style.grid = lh_colour_mix(style.paper, style.ink, high_contrast ? 0.25 : 0.075);
  for (guint i = 0; i < LH_N_HUES; i++)
    style.hues[i] = lh_colour_mix(lh_colour(hues[dark != 0][i]), style.ink, high_contrast * 0.2);
  return style;
}

LhStyle lh_style_greyscale(void) {
  static const guint32 greys[] = {0x000000, 0x666666, 0x333333, 0x808080};
  LhStyle style = lh_style(FALSE, FALSE);
  style.greyscale = TRUE;
  style.ink = lh_colour(0x000000);
  style.muted = lh_colour(0x606060);
  style.rule = lh_colour(0x999999);
  style.grid = lh_colour(0xeeeeee);
  for (guint i = 0; i < LH_N_HUES; i++)
    style.hues[i] = lh_colour(greys[i % G_N_ELEMENTS(greys)]);
  return style;
}

void lh_style_enlarge(LhStyle *style, double factor) {
  style->em *= factor;
  style->line *= factor;
}

LhColour lh_style_variable(const LhStyle *style, guint variable) {
  return style->hues[variable % LH_N_HUES];
}

/* Last come the limit cycle's green and the start's magenta. */
LhColour lh_style_pin(const LhStyle *style, guint index) {
  static const guint order[] = {5, 4, 6, 7, 3, 2};
  return lh_colour_mix(style->hues[order[index % G_N_ELEMENTS(order)]], style->paper,
                       style->dark ? 0.22 : 0.35);
}
