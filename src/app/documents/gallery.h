/* The examples, as cards in sections. */
#pragma once

#include "app/window.h"

#define LH_TYPE_GALLERY (lh_gallery_get_type())
G_DECLARE_FINAL_TYPE(LhGallery, lh_gallery, LH, GALLERY, AdwWindow)

/* It is built the first time, and then kept with its thumbnails. */
void lh_gallery_show(LhWindow *window);
