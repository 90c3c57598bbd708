/* A font map belongs to one thread at a time, so the fonts are opened in a new one, which the main
 * thread then takes over. A font missing from these lists only opens later. */
#include "app/first-fonts.h"

#include "app/chart.h"
#include "app/equations-view.h"
#include "plot/formula.h"

#include <math.h>

#define WORDS "CDEHLPST abcdeghilmnoprstuwxy 0123456789.()/"
#define SYMBOLS "αβγεκKTUV₀"

typedef struct {
  PangoContext *context; /* a widget's, with the new font map */
  LhStyle style;
  double text_size, equation_size; /* pixels */
} Fonts;

static GThread *opener;

/* The sizes are those of resources/styles. */
static void open_for_widgets(const Fonts *fonts, cairo_t *cr) {
  static const struct {
    double size;
    const char *face, *text;
  } uses[] = {{0.76, "", WORDS},        {1, "Bold", WORDS},
              {1.12, "Bold", WORDS},    {0.93, "", WORDS},
              {0.93, "Bold", WORDS},    {0.8, "Bold", WORDS},
              {0.93 * 0.85, "", WORDS}, {0.93 * 1.25, "STIX,STIXGeneral,serif Italic", SYMBOLS}};
  for (guint i = 0; i < G_N_ELEMENTS(uses); i++) {
    g_autoptr(PangoFontDescription) font = pango_font_description_from_string(uses[i].face);
    g_autoptr(PangoLayout) layout = pango_layout_new(fonts->context);
    pango_font_description_merge(font, pango_context_get_font_description(fonts->context), FALSE);
    pango_font_description_set_absolute_size(font,
                                             round(uses[i].size * fonts->text_size * PANGO_SCALE));
    pango_font_metrics_unref(pango_context_get_metrics(fonts->context, font, NULL));
    pango_layout_set_font_description(layout, font);
    pango_layout_set_text(layout, uses[i].text, -1);
    pango_cairo_show_layout(cr, layout);
  }
}

static void open_for_charts(const Fonts *fonts, cairo_t *cr) {
  static const LhText uses[] = {{.size = 1}, {.size = 0.92}, {.size = 1.08, .bold = TRUE}};
  g_auto(LhCanvas) canvas = lh_canvas(cr, &fonts->style);
  g_autoptr(LhFormula) formula = lh_formula_new(&canvas, "1 + U", fonts->equation_size);
  lh_formula_draw(formula, &canvas, (LhPoint){0, 20});
  for (guint i = 0; i < G_N_ELEMENTS(uses); i++)
    lh_canvas_text(&canvas, (LhPoint){0, 0}, WORDS, uses[i]);
}

static gpointer open_all(gpointer data) {
  g_autofree Fonts *fonts = data;
  PangoFontMap *map = g_object_ref(pango_context_get_font_map(fonts->context));
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 500, 30);
  cairo_t *cr = cairo_create(surface);
  pango_cairo_font_map_set_default(PANGO_CAIRO_FONT_MAP(map));
  open_for_widgets(fonts, cr);
  open_for_charts(fonts, cr);
  cairo_destroy(cr);
  cairo_surface_destroy(surface);
  g_object_unref(fonts->context);
  return map;
}

/* GTK works from the exact size, which a widget's own description has rounded. */
static double text_size(PangoContext *context) {
  g_autofree char *name = NULL;
  g_object_get(gtk_settings_get_default(), "gtk-font-name", &name, NULL);
  g_autoptr(PangoFontDescription) font = pango_font_description_from_string(name);
  return pango_units_to_double(pango_font_description_get_size(font)) *
         pango_cairo_context_get_resolution(context) / 72;
}

void lh_first_fonts_open(void) {
  g_autoptr(GtkWidget) widget = g_object_ref_sink(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
  g_autoptr(PangoFontMap) map = pango_cairo_font_map_new();
  PangoContext *context = gtk_widget_create_pango_context(widget);
  Fonts fonts = {context, lh_style_in_font_of(widget, lh_style(FALSE, FALSE)), text_size(context),
                 lh_equations_size(widget)};
  pango_context_set_font_map(context, map);
  g_clear_object(&map); /* now, and not while the thread has it */
  opener = g_thread_new("lh-fonts", open_all, g_memdup2(&fonts, sizeof fonts));
}

void lh_first_fonts_adopt(void) {
  if (!opener)
    return;
  g_autoptr(PangoFontMap) map = g_thread_join(g_steal_pointer(&opener));
  pango_cairo_font_map_set_default(PANGO_CAIRO_FONT_MAP(map));
}
