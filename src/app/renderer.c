#include "app/renderer.h"

#include <epoxy/gl.h>
#include <gtk/gtk.h>

static gboolean has_graphics_card(void) {
  return g_file_test("/dev/dri", G_FILE_TEST_EXISTS) ||
         g_file_test("/dev/nvidiactl", G_FILE_TEST_EXISTS);
}

void lh_renderer_prepare(void) {
  if (g_getenv("GSK_RENDERER") || has_graphics_card())
    return;
  g_setenv("GSK_RENDERER", "cairo", FALSE);
  g_setenv("GDK_DEBUG", "gl-disable", FALSE);
}

static gboolean gl_is_software(void) {
  g_autoptr(GdkGLContext) context = gdk_display_create_gl_context(gdk_display_get_default(), NULL);
  if (!context || !gdk_gl_context_realize(context, NULL))
    return TRUE;
  gdk_gl_context_make_current(context);
  const char *name = (const char *)glGetString(GL_RENDERER);
  gboolean software =
      !name || g_regex_match_simple("llvmpipe|softpipe|swrast|software", name, G_REGEX_CASELESS, 0);
  gdk_gl_context_clear_current();
  return software;
}

void lh_renderer_choose(void) {
  if (!g_getenv("GSK_RENDERER") && gl_is_software())
    g_setenv("GSK_RENDERER", "cairo", FALSE);
}
