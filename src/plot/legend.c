#include "plot/legend.h"

#include <math.h>

/* In em. */
#define TEXT_SIZE 0.92
#define ROW 1.45

/* Between entries, and for a sample of a line. Closing up can save a row. */
typedef struct {
  double gap, line;
} Spacing;
static const Spacing roomy = {1.15, 2.1}, tight = {0.7, 1.6};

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

static double swatch_width(const LhLegendEntry *entry, Spacing spacing, double em) {
  if (entry->stroke.weight > 0)
    return spacing.line * em;
  if (entry->number || entry->patch)
    return 1.6 * em;
  return entry->marker == LH_MARKER_NONE ? 0 : 1.2 * em;
}

static double label_width(LhCanvas *canvas, const LhLegendEntry *entry) {
  return lh_canvas_measure(canvas, entry->label, (LhText){.size = TEXT_SIZE}).x;
}

/* One that is nearly the colour of the paper gets an edge. */
static void draw_patch(LhCanvas *canvas, LhRect patch, LhColour colour) {
  if (colour.alpha == 1 && fabs(colour.green - canvas->style->paper.green) < 0.08) {
    lh_canvas_fill_rect(canvas, patch, canvas->style->rule);
    patch = lh_rect_grow(patch, -0.5 * canvas->style->line);
  }
  lh_canvas_fill_rect(canvas, patch, colour);
}

/* `at` is the middle of the entry's left end. */
static void draw_entry(LhCanvas *canvas, const LhLegendEntry *entry, Spacing spacing, LhPoint at,
                       double room) {
  double em = canvas->style->em, swatch = swatch_width(entry, spacing, em),
         drawn = swatch - 0.4 * em;
  LhPoint middle = {at.x + drawn / 2, round(at.y)};
  LhColour colour = entry->stroke.colour;
  if (entry->patch)
    draw_patch(canvas, (LhRect){at.x, middle.y - 0.4 * em, drawn, 0.8 * em}, colour);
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

typedef struct {
  const LhLegend *legend;
  double em, labels[LH_MAX_LEGEND]; /* their widths */
  Spacing spacing;
  double room; /* for a row */
} Rows;

static Rows measure_rows(LhCanvas *canvas, const LhLegend *legend, Spacing spacing, double room) {
  Rows rows = {legend, canvas->style->em, .spacing = spacing, .room = room};
  for (guint i = 0; i < legend->count; i++)
    rows.labels[i] = label_width(canvas, &legend->entries[i]);
  return rows;
}

static double entry_width(const Rows *rows, guint i) {
  return swatch_width(&rows->legend->entries[i], rows->spacing, rows->em) + rows->labels[i];
}

/* Finds where the row that begins with entry `first` ends, and how wide it is. */
static guint fill_row(const Rows *rows, guint first, double *width) {
  double gap = rows->spacing.gap * rows->em;
  guint end = first + 1;
  *width = entry_width(rows, first);
  while (end < rows->legend->count && *width + gap + entry_width(rows, end) <= rows->room)
    *width += gap + entry_width(rows, end++);
  return end;
}

static guint count_rows(const Rows *rows) {
  guint count = 0;
  double width;
  for (guint i = 0; i < rows->legend->count; i = fill_row(rows, i, &width))
    count++;
  return count;
}

/* Rows of like length read better than a full one and a stray, and a long legend is better spread
 * over the `kept` rows than followed by a blank one. */
static void even_out(Rows *rows, guint kept) {
  guint most = MAX(count_rows(rows), MIN(kept, rows->legend->count / 2));
  while (most > 1 && rows->room > rows->em) {
    rows->room -= rows->em;
    if (count_rows(rows) > most) {
      rows->room += rows->em;
      return;
    }
  }
}

double lh_legend_height(LhCanvas *canvas, const LhLegend *legend, double width) {
  Rows rows = measure_rows(canvas, legend, tight, width);
  return count_rows(&rows) * ROW * rows.em;
}

void lh_legend_draw(LhCanvas *canvas, const LhLegend *legend, LhRect bounds) {
  Rows rows = measure_rows(canvas, legend, roomy, bounds.width);
  guint kept = (guint)fmax((bounds.height + 0.5) / (ROW * rows.em), 0);
  if (count_rows(&rows) > kept)
    rows.spacing = tight;
  even_out(&rows, kept);
  for (guint i = 0, row = 0; i < legend->count && row < kept; row++) {
    double width;
    guint end = fill_row(&rows, i, &width);
    LhPoint at = {bounds.x + fmax(bounds.width - width, 0) / 2,
                  bounds.y + (row + 0.5) * ROW * rows.em};
    for (; i < end; i++) {
      draw_entry(canvas, &legend->entries[i], rows.spacing, at, bounds.width);
      at.x += entry_width(&rows, i) + rows.spacing.gap * rows.em;
    }
  }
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
    width = fmax(width, fmin(room, swatch_width(&rows->entries[i], roomy, em) +
                                       label_width(canvas, &rows->entries[i])));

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
    draw_entry(canvas, &rows->entries[i], roomy, row, room);
  }
}
