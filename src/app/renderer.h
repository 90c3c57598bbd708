/* With no graphics card, GTK's GL renderer runs in software at a third of the speed of its cairo
 * one. Classroom machines are often virtual, so we choose, unless the user has set GSK_RENDERER. */
#pragma once

/* Before GTK starts: with no card at all, saves it from loading GL. */
void lh_renderer_prepare(void);

/* Once there is a display, and before there is a window: catches a card that GL does not use. */
void lh_renderer_choose(void);
