/* Figures as files: redrawn at any size, on white, with text and lines scaled together. */
#pragma once

#include "model/cancel.h"
#include "model/scenario.h"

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
} LhExportOptions;

LhExportOptions lh_export_defaults(void);
gboolean lh_export_check(const LhExportOptions *options, GError **error);

/* By the extension of `name`, in any case. */
gboolean lh_format_from_name(const char *name, LhFormat *format, GError **error);

/* The file's bytes. A PNG holds its DPI and its scenario. */
GBytes *lh_export_render(const LhScenario *scenario, const LhExportOptions *options,
                         LhFormat format, const LhCancel *cancel, GError **error);

/* Writes the whole file or nothing, in the format that its name says. */
gboolean lh_export_save(const LhScenario *scenario, const LhExportOptions *options, GFile *file,
                        const LhCancel *cancel, GError **error);
