#include "app/easing.h"

#define EASE_TIME 280 /* milliseconds */

struct LhEasing {
  LhLimits *limits, from, to;
  AdwAnimation *animation;
  void (*moved)(gpointer owner);
  gpointer owner;
};

static void place(LhEasing *easing, LhLimits limits) {
  *easing->limits = limits;
  easing->moved(easing->owner);
}

static void advance(double share, gpointer data) {
  LhEasing *easing = data;
  place(easing, lh_limits_blend(&easing->from, &easing->to, share));
}

static void halt(LhEasing *easing) {
  if (adw_animation_get_state(easing->animation) == ADW_ANIMATION_PLAYING)
    adw_animation_pause(easing->animation);
}

LhEasing *lh_easing_new(GtkWidget *widget, LhLimits *limits, void (*moved)(gpointer owner),
                        gpointer owner) {
  LhEasing *easing = g_new(LhEasing, 1);
  AdwAnimationTarget *target = adw_callback_animation_target_new(advance, easing, NULL);
  *easing =
      (LhEasing){limits, .animation = adw_timed_animation_new(widget, 0, 1, EASE_TIME, target),
                 .moved = moved, .owner = owner};
  return easing;
}

void lh_easing_free(LhEasing *easing) {
  halt(easing);
  g_object_unref(easing->animation);
  g_free(easing);
}

void lh_easing_jump(LhEasing *easing, LhLimits to) {
  halt(easing);
  place(easing, to);
}

void lh_easing_glide(LhEasing *easing, LhLimits to) {
  easing->to = to;
  easing->from = *easing->limits;
  easing->from.time = to.time;
  lh_easing_jump(easing, easing->from);
  if (!lh_limits_equal(&easing->from, &easing->to))
    adw_animation_play(easing->animation);
}
