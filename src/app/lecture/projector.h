/* The window as a projector shows it: full screen, in large type, without its header and sidebar.
 */
#pragma once

#include "app/lecture/slide-bar.h"

typedef struct LhProjector LhProjector;

LhProjector *lh_projector_begin(LhWindow *window);
/* Puts the window back as it was. */
void lh_projector_end(LhProjector *projector);
void lh_projector_free(LhProjector *projector);

LhSlideBar *lh_projector_bar(LhProjector *projector);
