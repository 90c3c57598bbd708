#include "app/course/measure-row.h"

#include "app/course/parts.h"
#include "app/widgets.h"
#include "model/number.h"

#include <glib/gi18n.h>

#define DIGITS 3
#define TIME_GAP 10 /* pixels after the period and the lag, where there is room */
#define N_TIMES 2   /* the period and the lag come first */
#define N_SLOTS (N_TIMES + 6)

typedef struct {
  LhReading reading;
  GtkWidget *box;
  GtkLabel *name;
  GtkInscription *value; /* which, unlike a label, asks for no new layout when it changes */
} Slot;

struct _LhMeasureRow {
  GtkWidget parent;
  LhSpotlight *spotlight;
  Slot slots[N_SLOTS];
};

G_DEFINE_FINAL_TYPE(LhMeasureRow, lh_measure_row, GTK_TYPE_WIDGET)

/* A range goes without its unit, which is on the axis just above. */
static char *brief_value(const LhResult *result, LhReading reading) {
  if (reading.kind != LH_READING_RANGE)
    return lh_reading_text(result, reading, DIGITS);
  const LhVariableMeasures *measures = &result->measures->variables[reading.index];
  return g_strdup_printf("%s – %s", lh_number(measures->min.value, DIGITS).text,
                         lh_number(measures->max.value, DIGITS).text);
}

/* Room for the number and its unit, which in French is short enough to leave some for the lag. */
static void fit_time(const Slot *slot, const LhScenario *scenario) {
  guint characters = 4 + (guint)CLAMP(g_utf8_strlen(lh_scenario_time_unit(scenario), -1), 3, 8);
  gtk_inscription_set_min_chars(slot->value, characters);
  gtk_inscription_set_nat_chars(slot->value, characters);
}

/* Not during a drag, which would flood a screen reader. */
static void speak(LhMeasureRow *self) {
  if (lh_session_in_gesture(lh_spotlight_session(self->spotlight)))
    return;
  for (const Slot *slot = self->slots; slot < self->slots + N_SLOTS; slot++) {
    g_autofree char *spoken =
        g_strjoin(" ", gtk_label_get_text(slot->name), gtk_inscription_get_text(slot->value), NULL);
    lh_set_label(slot->box, spoken);
  }
}

static void update(LhMeasureRow *self) {
  const LhResult *result = lh_spotlight_result(self->spotlight);
  const LhScenario *scenario =
      result ? result->scenario : lh_session_scenario(lh_spotlight_session(self->spotlight));
  guint n_variables = scenario->model->n_variables;
  for (guint i = 0; i < N_SLOTS; i++) {
    const Slot *slot = &self->slots[i];
    gboolean applies =
        n_variables > (slot->reading.kind == LH_READING_LAG ? 1 : slot->reading.index);
    gtk_widget_set_visible(slot->box, applies);
    if (!applies)
      continue;
    if (slot->reading.kind == LH_READING_RANGE)
      lh_show_variable(slot->name, scenario, slot->reading.index);
    else
      fit_time(slot, scenario);
    g_autofree char *value = result ? brief_value(result, slot->reading) : g_strdup("?");
    gtk_inscription_set_text(slot->value, value);
  }
  speak(self);
}

static Slot add_slot(LhMeasureRow *self, LhReading reading, const char *name, guint characters) {
  Slot slot = {reading,
               g_object_new(GTK_TYPE_BOX, "spacing", 5, "focusable", TRUE, "accessible-role",
                            GTK_ACCESSIBLE_ROLE_LABEL, NULL),
               .value =
                   g_object_new(GTK_TYPE_INSCRIPTION, "min-chars", characters, "nat-chars",
                                characters, "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END,
                                "accessible-role", GTK_ACCESSIBLE_ROLE_NONE, NULL)};
  lh_set_tooltip(slot.box, lh_reading_definition(reading.kind));
  slot.name = lh_add_text(slot.box, name, name ? "dim-label" : NULL);
  g_object_set(slot.name, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", name ? -1 : 14,
               NULL);
  gtk_widget_set_hexpand(GTK_WIDGET(slot.value), TRUE);
  gtk_box_append(GTK_BOX(slot.box), GTK_WIDGET(slot.value));
  gtk_widget_set_parent(slot.box, GTK_WIDGET(self));
  lh_spotlight_watch(self->spotlight, slot.box, reading);
  return slot;
}

GtkWidget *lh_measure_row_new(LhSpotlight *spotlight) {
  LhMeasureRow *self = g_object_new(LH_TYPE_MEASURE_ROW, "hexpand", TRUE, NULL);
  self->spotlight = spotlight;
  self->slots[0] =
      add_slot(self, (LhReading){LH_READING_PERIOD, 0}, lh_reading_title(LH_READING_PERIOD), 9);
  self->slots[1] = add_slot(self, (LhReading){LH_READING_LAG, 0}, _("Lag"), 9);
  for (guint i = N_TIMES; i < N_SLOTS; i++)
    self->slots[i] =
        add_slot(self, (LhReading){LH_READING_RANGE, i - N_TIMES}, NULL, i == N_TIMES ? 11 : 13);
  lh_spotlight_follow(spotlight, self, G_CALLBACK(update));
  lh_connect(lh_spotlight_session(spotlight), "released", speak, self);
  return GTK_WIDGET(self);
}

static void measure(GtkWidget *widget, GtkOrientation orientation, G_GNUC_UNUSED int for_size,
                    int *minimum, int *natural, G_GNUC_UNUSED int *minimum_baseline,
                    G_GNUC_UNUSED int *natural_baseline) {
  *minimum = *natural = 0;
  if (orientation == GTK_ORIENTATION_VERTICAL)
    gtk_widget_measure(LH_MEASURE_ROW(widget)->slots[0].box, orientation, -1, minimum, natural,
                       NULL, NULL);
}

/* Leaves out what does not fit: further variables first, then the lag, then the two species
 * together. Gives the width left over. */
static int choose_slots(const Slot *slots, const GtkRequisition *sizes, int width) {
  int species = sizes[N_TIMES].width + sizes[N_TIMES + 1].width, spare = width;
  gboolean with_species = sizes[0].width + species <= width, full = FALSE;
  for (guint i = 0; i < N_SLOTS; i++) {
    int kept = slots[i].reading.kind == LH_READING_LAG && with_species ? species : 0;
    gboolean fits = sizes[i].width + kept <= spare && (i < N_TIMES || (with_species && !full));
    full = i >= N_TIMES && !fits;
    gtk_widget_set_child_visible(slots[i].box, fits);
    spare -= fits ? sizes[i].width : 0;
  }
  return spare;
}

/* The ranges share most of the room left over, for their exponents. */
static void allocate(GtkWidget *widget, int width, int height, G_GNUC_UNUSED int baseline) {
  const Slot *slots = LH_MEASURE_ROW(widget)->slots;
  GtkRequisition sizes[N_SLOTS];
  for (guint i = 0; i < N_SLOTS; i++)
    gtk_widget_get_preferred_size(slots[i].box, NULL, &sizes[i]);
  int spare = choose_slots(slots, sizes, width), n_ranges = 0, x = 0;
  for (guint i = N_TIMES; i < N_SLOTS; i++)
    n_ranges += gtk_widget_get_child_visible(slots[i].box) && gtk_widget_get_visible(slots[i].box);
  int gap = MIN(spare / (3 * N_TIMES), TIME_GAP);
  spare -= N_TIMES * gap;
  for (guint i = 0; i < N_SLOTS; i++) {
    if (!gtk_widget_should_layout(slots[i].box) || !gtk_widget_get_child_visible(slots[i].box))
      continue;
    int extra = i < N_TIMES ? gap : MIN(spare / MAX(n_ranges, 1), sizes[i].width / 3);
    GtkAllocation place = {x, (height - sizes[i].height) / 2, sizes[i].width + extra,
                           sizes[i].height};
    gtk_widget_size_allocate(slots[i].box, &place, -1);
    x += place.width;
  }
}

static void lh_measure_row_dispose(GObject *object) {
  lh_remove_children(GTK_WIDGET(object));
  G_OBJECT_CLASS(lh_measure_row_parent_class)->dispose(object);
}

static void lh_measure_row_class_init(LhMeasureRowClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_measure_row_dispose;
  widget_class->measure = measure;
  widget_class->size_allocate = allocate;
  gtk_widget_class_set_css_name(widget_class, "measures");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void lh_measure_row_init(LhMeasureRow *self) {
  lh_set_label(self, _("Measures of the run"));
}
