#include "app/tipping/band.h"

#include "analysis/sweep/long-run.h"
#include "app/chart.h"
#include "app/tipping/band-queue.h"
#include "app/widgets.h"
#include "plot/sweep/common.h"

#include <glib/gi18n.h>

#define TICK 3 /* pixels that a mark between outcomes hangs below the band */

#define LH_TYPE_OUTCOME_BAND (lh_outcome_band_get_type())
G_DECLARE_FINAL_TYPE(LhOutcomeBand, lh_outcome_band, LH, OUTCOME_BAND, GtkWidget)

struct _LhOutcomeBand {
  GtkWidget parent;
  LhSlider *slider;
  LhStage *stage;
  LhSession *session;
  LhScenario *asked; /* with this slider as its first axis, or NULL */
  LhVaried varied;   /* if `asked` */
  LhBands bands;
};

G_DEFINE_FINAL_TYPE(LhOutcomeBand, lh_outcome_band, GTK_TYPE_WIDGET)

static char *heading(LhOutcomeBand *self) {
  return g_strdup_printf(lh_session_scenario(self->session)->n_events
                             ? _("Where each value of %s leads, without the events")
                             : _("Where each value of %s leads"),
                         self->varied.parameter->symbol);
}

static char *tooltip_markup(LhOutcomeBand *self) {
  LhStyle style = lh_widget_style(GTK_WIDGET(self));
  g_autofree char *title = heading(self);
  g_autofree char *bold = g_markup_printf_escaped("<b>%s</b>", title);
  GString *markup = g_string_new(bold);
  for (guint i = 0; i < self->bands.count; i++) {
    g_autofree char *words =
        lh_band_title(&self->bands, i, self->asked->model, self->varied.parameter);
    g_autofree char *line = g_markup_printf_escaped(
        "\n<span color='#%06x'>■</span>  %s",
        lh_colour_rgb(lh_outcome_colour(&style, self->bands.bands[i].outcome)), words);
    g_string_append(markup, line);
  }
  return g_string_free(markup, FALSE);
}

static gboolean is_showing(LhOutcomeBand *self) {
  return self->asked && self->bands.count && gtk_widget_get_visible(GTK_WIDGET(self));
}

static void summarise(LhOutcomeBand *self) {
  if (lh_session_in_gesture(self->session))
    return;
  g_autofree char *title = is_showing(self) ? heading(self) : NULL;
  g_autofree char *summary =
      title ? lh_bands_summary(&self->bands, self->asked->model, self->varied.parameter) : NULL;
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 title ? title : "", GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 summary ? summary : "", -1);
}

/* A start seldom matters, and gets a band only when it does. */
static void receive(gpointer owner, const LhBands *bands) {
  LhOutcomeBand *self = owner;
  self->bands = *bands;
  if (bands->count == 1 && self->varied.parameter->group == LH_GROUP_START)
    self->bands.count = 0;
  gtk_widget_queue_draw(GTK_WIDGET(self));
  summarise(self);
}

static void withdraw(LhOutcomeBand *self) {
  if (lh_band_queue_withdraw(self->session, self))
    g_clear_pointer(&self->asked, lh_scenario_free);
}

static void refresh(LhOutcomeBand *self) {
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  LhScenario wanted = *lh_session_scenario(self->session);
  const LhModel *model = wanted.model;
  LhVaried varied = {lh_sweep_find(model, lh_slider_name(self->slider)),
                     lh_slider_range(self->slider)};
  gboolean uses_start = lh_long_run_uses_start(model);
  if (!self->asked || self->asked->model != model) {
    withdraw(self);
    g_clear_pointer(&self->asked, lh_scenario_free);
    self->bands.count = 0;
    gtk_widget_queue_draw(GTK_WIDGET(self));
  }
  if (!varied.parameter || (varied.parameter->group == LH_GROUP_START && !uses_start))
    return;
  wanted.sweep = (LhSweepChoices){.axes[0].range = varied.range};
  g_strlcpy(wanted.sweep.axes[0].name, varied.parameter->name, LH_NAME_SIZE);
  if (self->asked && lh_sweep_holds(self->asked, &self->varied, 1, uses_start, &wanted))
    return;

  g_clear_pointer(&self->asked, lh_scenario_free);
  self->asked = lh_sweep_scenario_new(&wanted);
  self->varied = varied;
  if (model->classic) {
    LhBands bands = lh_bands(self->asked, &varied, NULL);
    receive(self, &bands);
  } else {
    lh_band_queue_ask(self->session, self->asked, receive, self);
  }
}

static void on_staged(LhOutcomeBand *self) {
  gtk_widget_set_visible(GTK_WIDGET(self), !lh_stage_withholds(self->stage));
}

static void append_colour(GtkSnapshot *snapshot, LhColour colour, LhRect rect) {
  gtk_snapshot_append_color(
      snapshot,
      &(GdkRGBA){(float)colour.red, (float)colour.green, (float)colour.blue, (float)colour.alpha},
      &GRAPHENE_RECT_INIT((float)rect.x, (float)rect.y, (float)rect.width, (float)rect.height));
}

static void lh_outcome_band_snapshot(GtkWidget *widget, GtkSnapshot *snapshot) {
  LhOutcomeBand *self = LH_OUTCOME_BAND(widget);
  LhStyle style = lh_widget_style(widget);
  double width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
  gboolean mirrored = gtk_widget_get_direction(widget) == GTK_TEXT_DIR_RTL;
  for (guint i = 0; self->asked && i < self->bands.count; i++) {
    const LhBand *band = &self->bands.bands[i];
    double from = round(width * lh_varied_travel(&self->varied, band->range.low));
    double to = round(width * lh_varied_travel(&self->varied, band->range.high));
    LhRect span = {mirrored ? width - to : from, 0, to - from, height};
    append_colour(snapshot, lh_outcome_colour(&style, band->outcome), span);
    /* A clear strip makes a span and its marks one rectangle to repaint; see picture.c. */
    append_colour(snapshot, (LhColour){0}, (LhRect){span.x, height, span.width, TICK});
    if (i > 0)
      append_colour(snapshot, style.muted,
                    (LhRect){mirrored ? width - from - 1 : from, 0, 1, height + TICK});
  }
}

/* The band lies under the track, which takes the pointer, so the slider answers for it. */
static gboolean on_tooltip(LhOutcomeBand *self, G_GNUC_UNUSED int x, int y,
                           G_GNUC_UNUSED gboolean by_key, GtkTooltip *tooltip) {
  if (!is_showing(self) || lh_session_in_gesture(self->session) ||
      y < gtk_widget_get_height(GTK_WIDGET(self->slider)) / 2)
    return FALSE;
  g_autofree char *markup = tooltip_markup(self);
  gtk_tooltip_set_markup(tooltip, markup);
  return TRUE;
}

void lh_slider_add_outcomes(LhSlider *slider, LhStage *stage) {
  LhOutcomeBand *self = g_object_new(LH_TYPE_OUTCOME_BAND, NULL);
  self->slider = slider;
  self->stage = g_object_ref(stage);
  self->session = g_object_ref(lh_stage_session(stage));
  lh_connect(self->session, "changed", refresh, self);
  lh_connect(self->session, "released", summarise, self);
  lh_connect(stage, "changed", on_staged, self);
  lh_connect(slider, "range-changed", refresh, self);
  lh_connect(slider, "query-tooltip", on_tooltip, self);
  on_staged(self);
  gtk_widget_set_has_tooltip(GTK_WIDGET(slider), TRUE);
  lh_slider_set_band(slider, GTK_WIDGET(self));
  /* The knob passes over the band. */
  GtkWidget *holder = gtk_widget_get_parent(GTK_WIDGET(self));
  gtk_widget_insert_after(holder, gtk_widget_get_parent(holder), NULL);
}

static void lh_outcome_band_finalize(GObject *object) {
  LhOutcomeBand *self = LH_OUTCOME_BAND(object);
  g_clear_pointer(&self->asked, lh_scenario_free);
  g_object_unref(self->stage);
  g_object_unref(self->session);
  G_OBJECT_CLASS(lh_outcome_band_parent_class)->finalize(object);
}

static void lh_outcome_band_class_init(LhOutcomeBandClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = lh_outcome_band_finalize;
  widget_class->snapshot = lh_outcome_band_snapshot;
  gtk_widget_class_set_css_name(widget_class, "outcomes");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void lh_outcome_band_init(LhOutcomeBand *self) {
  lh_connect(self, "map", refresh, self);
  lh_connect(self, "unmap", withdraw, self);
  lh_connect(adw_style_manager_get_default(), "notify", gtk_widget_queue_draw, self);
}
