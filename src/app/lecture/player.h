/* Unfolds the run in time: play and pause, a scrubber with the time, and a speed. Its buttons use
 * the window's actions `play` and `play-speed`.
 *
 *   void toggled(LhPlayer *player, gpointer data)   it began or stopped playing
 */
#pragma once

#include "app/stage.h"

#define LH_TYPE_PLAYER (lh_player_get_type())
G_DECLARE_FINAL_TYPE(LhPlayer, lh_player, LH, PLAYER, GtkBox)

GtkWidget *lh_player_new(LhStage *stage);

/* Playing goes on from where it paused, or else from the start. */
void lh_player_set_playing(LhPlayer *self, gboolean playing);
gboolean lh_player_is_playing(LhPlayer *self);

/* 1 is the ordinary speed. */
void lh_player_set_speed(LhPlayer *self, double speed);
