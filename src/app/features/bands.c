/* A band of outcomes under each of the sidebar's sliders. */
#include "app/tipping/band.h"
#include "app/widgets.h"
#include "app/window.h"

static void add_band(LhStage *stage, LhSlider *slider) {
  lh_slider_add_outcomes(slider, stage);
}

static void attach(LhWindow *window) {
  const GPtrArray *sliders = lh_sidebar_sliders(lh_window_sidebar(window));
  for (guint i = 0; i < sliders->len; i++)
    add_band(lh_window_stage(window), sliders->pdata[i]);
  lh_connect(lh_window_sidebar(window), "slider-added", add_band, lh_window_stage(window));
}

const LhFeature lh_feature_bands = {10, attach};
