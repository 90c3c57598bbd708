/* Draws into pixels what cairo is slow at. It outlines a stroke and then fills the outline, which
 * takes most of a frame for a curve of thousands of points, and it sets up afresh for each small
 * shape. On a vector surface, both functions leave the work to cairo. */
#pragma once

#include <cairo.h>
#include <glib.h>

/* As cairo_stroke() with round joins and butt caps, for a transformation that keeps shapes. Each
 * pixel near a long path is shaded by its distance from it. */
void lh_raster_stroke(cairo_t *cr);

/* As cairo_fill() of each closed part of the path in turn. It is for many small shapes. */
void lh_raster_fill(cairo_t *cr);
