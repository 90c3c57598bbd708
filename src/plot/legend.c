#include "plot/legend.h"

#include <math.h>

/* In em. */
#define TEXT_SIZE 0.92
#define ROW 1.45
#define GAP 1.15

void lh_legend_add(LhLegend *legend, const char *label, LhLegendEntry entry) {
  const char *end;
  g_strlcpy(entry.label, label, sizeof entry.label);
  g_utf8_validate(entry.label, -1, &end);
  entry.label[end - entry.label] = '\0';
  for (guint i = 0; i < legend->count; i++)
    if (g_str_equal(legend->entries[i].label, entry.label))
      return;
  if (legend->count < LH_MAX_LEGEND)
    legend->entries[legend->count++] = entry;
}

void lh_draw_badge(LhCanvas *canvas, LhPoint at, guint number, LhColour colour) {
  char text[16];
  g_snprintf(text, sizeof text, "%u", number);
  at = (LhPoint){round(at.x), round(at.y)};
  lh_canvas_marker(canvas, at, LH_MARKER_DISC, 0.6 * canvas->style->em, colour);
  lh_canvas_text(canvas, at, text,
                 (LhText){canvas->style->paper, 0.8, .across = 0.5, .down = 0.5, .bold = TRUE});
}

static double swatch_width(const LhLegendEntry *entry, double em) {
  if (entry->stroke.weight > 0)
    return 2.1 * em;
  if (entry->number || entry->patch)
    return 1.6 * em;
  return entry->marker == LH_MARKER_NONE ? 0 : 1.2 * em;
}

static double entry_width(LhCanvas *canvas, const LhLegendEntry *entry, double room) {
  return fmin(room, swatch_width(entry, canvas->style->em) +
                        lh_canvas_measure(canvas, entry->label, (LhText){.size = TEXT_SIZE}).x);
}

/* `at` is the middle of the entry's left end. */
static void draw_entry(LhCanvas *canvas, const LhLegendEntry *entry, LhPoint at, double room) {
  double em = canvas->style->em, swatch = swatch_width(entry, em), drawn = swatch - 0.4 * em;
  LhPoint middle = {at.x + drawn / 2, round(at.y)};
  LhColour colour = entry->stroke.colour;
  if (entry->patch)
    lh_canvas_fill_rect(canvas, (LhRect){at.x, middle.y - 0.4 * em, drawn, 0.8 * em}, colour);
  if (entry->stroke.weight > 0)
    lh_canvas_line(canvas, (LhPoint){at.x, middle.y}, (LhPoint){at.x + drawn, middle.y},
                   entry->stroke);
  if (entry->number)
    lh_draw_badge(canvas, middle, entry->number, colour);
  lh_canvas_marker(canvas, middle, entry->marker,
                   (entry->marker < LH_MARKER_RING ? 0.33 : 0.38) * em, colour);
  lh_canvas_text(canvas, (LhPoint){at.x + swatch, at.y}, entry->label,
                 (LhText){.size = TEXT_SIZE, .down = 0.5, .width = fmax(room - swatch, em) + 1});
}

/* Finds where the row that begins with entry `first` ends, and how wide it is. */
static guint fill_row(const double *widths, guint first, guint count, double room, double gap,
                      double *width) {
  guint end = first + 1;
  *width = widths[first];
  while (end < count && *width + gap + widths[end] <= room)
    *width += gap + widths[end++];
  return end;
}

static guint count_rows(const double *widths, guint count, double room, double gap) {
  guint rows = 0;
  double width;
  for (guint i = 0; i < count; i = fill_row(widths, i, count, room, gap, &width))
    rows++;
  return rows;
}

/* Gives the height, and draws the rows that fit in `bounds`. */
static double set_rows(LhCanvas *canvas, const LhLegend *legend, LhRect bounds) {
  double em = canvas->style->em, widths[LH_MAX_LEGEND], height = 0;
  for (guint i = 0; i < legend->count; i++)
    widths[i] = entry_width(canvas, &legend->entries[i], bounds.width);

  /* Rows of like length read better than a full one and a stray. */
  double room = bounds.width;
  guint rows = count_rows(widths, legend->count, room, GAP * em);
  while (rows > 1 && room > em && count_rows(widths, legend->count, room - em, GAP * em) == rows)
    room -= em;

  for (guint i = 0; i < legend->count;) {
    double width;
    guint end = fill_row(widths, i, legend->count, room, GAP * em, &width);
    height += ROW * em;
    LhPoint at = {bounds.x + (bounds.width - width) / 2, bounds.y + height - ROW * em / 2};
    for (; i < end; i++) {
      if (height <= bounds.height + 0.5)
        draw_entry(canvas, &legend->entries[i], at, bounds.width);
      at.x += widths[i] + GAP * em;
    }
  }
  return height;
}

double lh_legend_height(LhCanvas *canvas, const LhLegend *legend, double width) {
  return set_rows(canvas, legend, (LhRect){.width = width});
}

void lh_legend_draw(LhCanvas *canvas, const LhLegend *legend, LhRect bounds) {
  set_rows(canvas, legend, bounds);
}

static void draw_card(LhCanvas *canvas, LhRect card) {
  cairo_t *cr = canvas->cr;
  double radius = 0.5 * canvas->style->em;
  LhRect inner = lh_rect_grow(card, -radius);
  cairo_new_sub_path(cr);
  for (guint corner = 0; corner < 4; corner++)
    cairo_arc(cr, inner.x + (corner == 0 || corner == 3) * inner.width,
              inner.y + (corner < 2) * inner.height, radius, corner * G_PI_2,
              (corner + 1) * G_PI_2);
  cairo_close_path(cr);
  lh_canvas_colour(canvas, lh_colour_fade(canvas->style->paper, 0.95));
  cairo_fill_preserve(cr);
  lh_canvas_stroke(canvas, (LhStroke){canvas->style->rule, 0.5, LH_SOLID});
}

void lh_draw_readout(LhCanvas *canvas, LhRect bounds, LhPoint at, const char *heading,
                     const LhLegend *rows) {
  double em = canvas->style->em, pad = 0.7 * em, room = fmax(bounds.width - 2 * pad, em);
  LhText bold = {.size = TEXT_SIZE, .down = 0.5, .width = room, .bold = TRUE};
  guint count = (guint)CLAMP((bounds.height - pad) / (ROW * em) - 1, 0, rows->count);
  double width = lh_canvas_measure(canvas, heading, bold).x;
  for (guint i = 0; i < count; i++)
    width = fmax(width, entry_width(canvas, &rows->entries[i], room));

  LhRect card = {at.x + em, 0, round(width + 2 * pad), round((count + 1) * ROW * em + pad)};
  if (card.x + card.width > bounds.x + bounds.width)
    card.x = fmax(at.x - em - card.width, bounds.x);
  card.y = at.y - em - card.height >= bounds.y
               ? at.y - em - card.height
               : fmin(at.y + em, bounds.y + bounds.height - card.height);
  card.x = round(card.x) + 0.5;
  card.y = round(card.y) + 0.5;
  draw_card(canvas, card);

  LhPoint row = {card.x + pad, card.y + (pad + ROW * em) / 2};
  lh_canvas_text(canvas, row, heading, bold);
  for (guint i = 0; i < count; i++) {
    row.y += ROW * em;
    draw_entry(canvas, &rows->entries[i], row, room);
  }
}
