/* Strokes a long path into pixels. cairo outlines a stroke and then fills the outline, which takes
 * most of a frame for a curve of thousands of points. Here each pixel near a segment is shaded by
 * its distance from it, several times faster. */
#pragma once

#include <cairo.h>
#include <glib.h>

/* As cairo_stroke() with round joins and butt caps, for a transformation that keeps shapes. Short
 * paths, and all paths on a vector surface, go to cairo_stroke() itself. */
void lh_raster_stroke(cairo_t *cr);
