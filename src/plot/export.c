#include "plot/export.h"

#include "io/file-write.h"
#include "io/png-text.h"
#include "model/error.h"
#include "plot/page.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <string.h>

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

gboolean lh_format_from_name(const char *name, LhFormat *format, GError **error) {
  static const char *const extensions[] = {".png", ".svg", ".pdf"};
  const char *extension = strrchr(name, '.');
  for (guint i = 0; extension && i < G_N_ELEMENTS(extensions); i++) {
    if (g_ascii_strcasecmp(extension, extensions[i]) == 0) {
      *format = i;
      return TRUE;
    }
  }
  g_autofree char *shown = g_filename_display_basename(name);
  return lh_fail(error, LH_ERROR_INVALID, _("The name “%s” must end in .png, .svg or .pdf."),
                 shown);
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

static cairo_status_t paint(const LhScenario *scenario, const LhView *view, gconstpointer prepared,
                            const LhExportOptions *options, LhFormat format, GByteArray *out) {
  double unit = format == LH_FORMAT_PDF ? 72 / options->dpi : 1;
  cairo_surface_t *surface = new_surface(options, format, unit, out);
  cairo_t *cr = cairo_create(surface);
  cairo_scale(cr, unit, unit);
  lh_page_draw(cr, scenario, view, prepared, options);
  cairo_status_t status = cairo_status(cr);
  cairo_destroy(cr);
  if (!status && format == LH_FORMAT_PNG)
    status = cairo_surface_write_to_png_stream(surface, append, out);
  cairo_surface_finish(surface);
  if (!status)
    status = cairo_surface_status(surface);
  cairo_surface_destroy(surface);
  return status;
}

GBytes *lh_export_render(const LhScenario *scenario, const LhExportOptions *options,
                         LhFormat format, const LhCancel *cancel, GError **error) {
  if (!lh_export_check(options, error))
    return NULL;
  const LhView *view = lh_view_find(options->view, NULL);
  gpointer prepared = view->prepare(scenario, cancel, error);
  if (!prepared)
    return NULL;

  GByteArray *out = g_byte_array_new();
  cairo_status_t status = paint(scenario, view, prepared, options, format, out);
  view->free(prepared);
  g_autoptr(GBytes) bytes = g_byte_array_free_to_bytes(out);
  if (status) {
    lh_fail(error, LH_ERROR_INVALID, _("The figure could not be drawn: %s."),
            cairo_status_to_string(status));
    return NULL;
  }
  return format == LH_FORMAT_PNG ? lh_png_annotate(bytes, options->dpi, scenario)
                                 : g_steal_pointer(&bytes);
}

gboolean lh_export_save(const LhScenario *scenario, const LhExportOptions *options, GFile *file,
                        const LhCancel *cancel, GError **error) {
  g_autofree char *name = g_file_get_basename(file);
  LhFormat format = LH_FORMAT_PNG;
  if (!lh_format_from_name(name, &format, error))
    return FALSE;
  g_autoptr(GBytes) bytes = lh_export_render(scenario, options, format, cancel, error);
  return bytes && lh_file_write(file, bytes, error);
}
