/* Figures as files: redrawn at any size, on white, with text and lines scaled together. */
#pragma once

#include "plot/view.h"

#include <gio/gio.h>

#define LH_SMALLEST_FIGURE 100  /* pixels along a side */
#define LH_LARGEST_FIGURE 16000 /* likewise */
#define LH_MOST_PIXELS 100e6
#define LH_LEAST_DPI 10
#define LH_MOST_DPI 9600

typedef enum {
  LH_FORMAT_PNG,
  LH_FORMAT_SVG,
  LH_FORMAT_PDF,
} LhFormat;

typedef struct {
  const char *view;  /* the id of a view: "both", "time", "phase", … */
  int width, height; /* in pixels */
  double dpi;        /* gives the size on paper */
  gboolean title, equations, caption, greyscale, transparent;
  const char *own_title; /* plain text to use for the title; NULL or "" for the scenario's */
} LhExportOptions;

typedef enum {
  LH_PRESET_SLIDE,
  LH_PRESET_COLUMN,
  LH_PRESET_HANDOUT,
  LH_N_PRESETS,
} LhPreset;

LhExportOptions lh_export_defaults(void);
gboolean lh_export_check(const LhExportOptions *options, GError **error);

/* By its id: "slide", "column" or "handout". */
gboolean lh_preset_from_id(const char *id, LhPreset *preset, GError **error);
/* Sets the size and DPI. On paper, the height suits the view and what is written round it. */
void lh_export_apply_preset(LhExportOptions *options, LhPreset preset);

/* "png", "svg" or "pdf". */
const char *lh_format_extension(LhFormat format);
/* By the extension of `name`, in any case. */
gboolean lh_format_from_name(const char *name, LhFormat *format, GError **error);

/* What a figure is of: a scenario in one view. It is computed when first drawn and then kept, so
 * that it can be drawn again with other options at once. Threads may share one. */
typedef struct LhSubject LhSubject;

LhSubject *lh_subject_new(const LhScenario *scenario, const LhView *view);
LhSubject *lh_subject_ref(LhSubject *subject);
void lh_subject_unref(LhSubject *subject);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LhSubject, lh_subject_unref)

/* The figure as an image `scale` times its size. */
cairo_surface_t *lh_subject_preview(LhSubject *subject, const LhExportOptions *options,
                                    double scale, const LhCancel *cancel, GError **error);

/* The file's bytes. A PNG holds its DPI and its scenario. */
GBytes *lh_subject_render(LhSubject *subject, const LhExportOptions *options, LhFormat format,
                          const LhCancel *cancel, GError **error);

/* Writes the whole file or nothing, in the format that its name says. */
gboolean lh_export_save(const LhScenario *scenario, const LhExportOptions *options, GFile *file,
                        const LhCancel *cancel, GError **error);
