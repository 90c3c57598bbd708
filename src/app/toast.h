/* Brief notices at the foot of a window. */
#pragma once

#include <adwaita.h>

/* Shows plain `text` in place of the toast before. The overlay owns the result. */
AdwToast *lh_toast(AdwToastOverlay *overlay, const char *text);
