#include "plot/export.h"

#include "io/file-write.h"
#include "io/png-text.h"
#include "model/error.h"
#include "plot/page.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define MM_PER_INCH 25.4

struct LhSubject {
  LhScenario *scenario;
  const LhView *view;
  GMutex preparing;
  gpointer prepared; /* NULL until it is first drawn */
};

LhExportOptions lh_export_defaults(void) {
  return (LhExportOptions){
      .view = "both", .width = 3000, .height = 1500, .dpi = 300, .caption = TRUE};
}

gboolean lh_export_check(const LhExportOptions *options, GError **error) {
  if (MIN(options->width, options->height) < LH_SMALLEST_FIGURE ||
      MAX(options->width, options->height) > LH_LARGEST_FIGURE)
    return lh_fail(error, LH_ERROR_LIMIT, _("Each side of a figure must be from %d to %d pixels."),
                   LH_SMALLEST_FIGURE, LH_LARGEST_FIGURE);
  if ((double)options->width * options->height > LH_MOST_PIXELS)
    return lh_fail(error, LH_ERROR_LIMIT, _("A figure can have at most %.0f million pixels."),
                   LH_MOST_PIXELS / 1e6);
  if (!(options->dpi >= LH_LEAST_DPI && options->dpi <= LH_MOST_DPI))
    return lh_fail(error, LH_ERROR_LIMIT, _("The resolution must be from %d to %d dots per inch."),
                   LH_LEAST_DPI, LH_MOST_DPI);
  return lh_view_find(options->view, error) != NULL;
}

gboolean lh_preset_from_id(const char *id, LhPreset *preset, GError **error) {
  static const char *const ids[LH_N_PRESETS] = {"slide", "column", "handout"};
  for (guint i = 0; i < LH_N_PRESETS; i++) {
    if (g_str_equal(id, ids[i])) {
      *preset = i;
      return TRUE;
    }
  }
  return lh_fail(error, LH_ERROR_INVALID,
                 _("There is no preset “%s”. The presets are: slide, column, handout."), id);
}

/* `width` and `least_height` are in millimetres. The height gives the view the room that it needs
 * with text of `points`. */
static void size_on_paper(LhExportOptions *options, double width, double least_height,
                          double points, double dpi) {
  const LhView *view = lh_view_find(options->view, NULL);
  double em = points / 72 * MM_PER_INCH;
  double height = fmax(least_height, view ? view->least_area * em * em / width : 0);
  height += em * ((options->title ? 3 : 0) + (options->equations ? 6 : 0));
  options->width = (int)round(width / MM_PER_INCH * dpi);
  options->height = (int)round(fmin(round(height), 230) / MM_PER_INCH * dpi);
  options->dpi = dpi;
}

void lh_export_apply_preset(LhExportOptions *options, LhPreset preset) {
  if (preset == LH_PRESET_COLUMN) {
    size_on_paper(options, 85, 80, 7, 600);
  } else if (preset == LH_PRESET_HANDOUT) {
    size_on_paper(options, 180, 110, 9, 300);
  } else { /* The 13⅓ by 7½ inches of a wide slide. */
    options->width = 1920;
    options->height = 1080;
    options->dpi = 144;
  }
}

const char *lh_format_extension(LhFormat format) {
  static const char *const extensions[] = {"png", "svg", "pdf"};
  return extensions[format];
}

gboolean lh_format_from_name(const char *name, LhFormat *format, GError **error) {
  const char *dot = strrchr(name, '.');
  for (guint i = LH_FORMAT_PNG; dot && i <= LH_FORMAT_PDF; i++) {
    if (g_ascii_strcasecmp(dot + 1, lh_format_extension(i)) == 0) {
      *format = i;
      return TRUE;
    }
  }
  g_autofree char *shown = g_filename_display_basename(name);
  return lh_fail(error, LH_ERROR_INVALID, _("The name “%s” must end in .png, .svg or .pdf."),
                 shown);
}

LhSubject *lh_subject_new(const LhScenario *scenario, const LhView *view) {
  LhSubject *subject = g_atomic_rc_box_new0(LhSubject);
  subject->scenario = lh_scenario_copy(scenario);
  subject->view = view;
  g_mutex_init(&subject->preparing);
  return subject;
}

LhSubject *lh_subject_ref(LhSubject *subject) {
  return g_atomic_rc_box_acquire(subject);
}

static void clear_subject(gpointer data) {
  LhSubject *subject = data;
  if (subject->prepared)
    subject->view->free(subject->prepared);
  lh_scenario_free(subject->scenario);
  g_mutex_clear(&subject->preparing);
}

void lh_subject_unref(LhSubject *subject) {
  g_atomic_rc_box_release_full(subject, clear_subject);
}

static gboolean prepare(LhSubject *subject, const LhExportOptions *options, const LhCancel *cancel,
                        GError **error) {
  if (!lh_export_check(options, error))
    return FALSE;
  g_mutex_lock(&subject->preparing);
  if (!subject->prepared)
    subject->prepared = subject->view->prepare(subject->scenario, cancel, error);
  gboolean prepared = subject->prepared != NULL;
  g_mutex_unlock(&subject->preparing);
  return prepared;
}

static cairo_status_t draw(const LhSubject *subject, const LhExportOptions *options,
                           cairo_surface_t *surface, double across, double down) {
  cairo_t *cr = cairo_create(surface);
  cairo_scale(cr, across, down);
  lh_page_draw(cr, subject->scenario, subject->view, subject->prepared, options);
  cairo_status_t status = cairo_status(cr);
  cairo_destroy(cr);
  return status;
}

static gpointer refuse(cairo_status_t status, GError **error) {
  lh_fail(error, LH_ERROR_INVALID, _("The figure could not be drawn: %s."),
          cairo_status_to_string(status));
  return NULL;
}

cairo_surface_t *lh_subject_preview(LhSubject *subject, const LhExportOptions *options,
                                    double scale, const LhCancel *cancel, GError **error) {
  if (!prepare(subject, options, cancel, error))
    return NULL;
  double width = fmax(1, round(options->width * scale));
  double height = fmax(1, round(options->height * scale));
  cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)width, (int)height);
  cairo_status_t status =
      draw(subject, options, image, width / options->width, height / options->height);
  if (!status)
    return image;
  cairo_surface_destroy(image);
  return refuse(status, error);
}

static cairo_status_t append(void *bytes, const unsigned char *data, unsigned int length) {
  g_byte_array_append(bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

/* `unit` is the surface's units to a pixel. */
static cairo_surface_t *new_surface(const LhExportOptions *options, LhFormat format, double unit,
                                    GByteArray *out) {
  if (format == LH_FORMAT_PNG)
    return cairo_image_surface_create(options->transparent ? CAIRO_FORMAT_ARGB32
                                                           : CAIRO_FORMAT_RGB24,
                                      options->width, options->height);
  double width = options->width * unit, height = options->height * unit;
  if (format == LH_FORMAT_PDF)
    return cairo_pdf_surface_create_for_stream(append, out, width, height);
  cairo_surface_t *surface = cairo_svg_surface_create_for_stream(append, out, width, height);
  cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
  return surface;
}

static cairo_status_t encode(const LhSubject *subject, const LhExportOptions *options,
                             LhFormat format, GByteArray *out) {
  double unit = format == LH_FORMAT_PDF ? 72 / options->dpi : 1;
  cairo_surface_t *surface = new_surface(options, format, unit, out);
  cairo_status_t status = draw(subject, options, surface, unit, unit);
  if (!status && format == LH_FORMAT_PNG)
    status = cairo_surface_write_to_png_stream(surface, append, out);
  cairo_surface_finish(surface);
  if (!status)
    status = cairo_surface_status(surface);
  cairo_surface_destroy(surface);
  return status;
}

GBytes *lh_subject_render(LhSubject *subject, const LhExportOptions *options, LhFormat format,
                          const LhCancel *cancel, GError **error) {
  if (!prepare(subject, options, cancel, error))
    return NULL;
  GByteArray *out = g_byte_array_new();
  cairo_status_t status = encode(subject, options, format, out);
  g_autoptr(GBytes) bytes = g_byte_array_free_to_bytes(out);
  if (status)
    return refuse(status, error);
  return format == LH_FORMAT_PNG ? lh_png_annotate(bytes, options->dpi, subject->scenario)
                                 : g_steal_pointer(&bytes);
}

gboolean lh_export_save(const LhScenario *scenario, const LhExportOptions *options, GFile *file,
                        const LhCancel *cancel, GError **error) {
  const LhView *view = lh_view_find(options->view, error);
  g_autofree char *name = g_file_get_basename(file);
  LhFormat format = LH_FORMAT_PNG;
  if (!view || !lh_format_from_name(name, &format, error))
    return FALSE;
  g_autoptr(LhSubject) subject = lh_subject_new(scenario, view);
  g_autoptr(GBytes) bytes = lh_subject_render(subject, options, format, cancel, error);
  return bytes && lh_file_write(file, bytes, error);
}
