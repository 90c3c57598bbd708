/* Each step of a drag frees megabytes of pixels and of solution, and asks for as many again. Given
 * back to the system in between, they would return a page fault at a time. So freed memory is kept
 * while pictures are being drawn, and given back once they have stopped. */
#pragma once

#include <glib-object.h>

void lh_memory_keep_freed(void);
/* After that, has another core take the page faults of the first frame. */
void lh_memory_prepare(void);

/* Gives it back a second after the last such call with `owner`, unless that has gone by then. */
void lh_memory_release_later(gpointer owner);
