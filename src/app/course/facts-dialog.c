#include "app/course/facts-dialog.h"

#include "app/course/parts.h"
#include "app/number-entry.h"
#include "app/widgets.h"
#include "model/classic.h"
#include "model/field-working.h"
#include "model/number.h"

typedef struct {
  GtkBox *facts;
  GtkLabel *sums[LH_MAX_WORKING_STEPS];
  GtkLabel *remark, *problem, *answer;
} Card;

struct _LhFactsDialog {
  AdwWindow parent;
  LhSession *session;
  GtkBox *topics, *answers;
  GtkLabel *consequence;
  LhNumberEntry *entries[LH_N_FACTS];
  Card cards[LH_N_TOPICS];
};

G_DEFINE_FINAL_TYPE(LhFactsDialog, lh_facts_dialog, ADW_TYPE_WINDOW)

static void read_facts(LhFactsDialog *self, double facts[LH_N_FACTS]) {
  for (guint i = 0; i < LH_N_FACTS; i++)
    facts[i] = lh_number_entry_get_value(self->entries[i]);
}

static void show_working(const Card *card, const LhTopicWorking *working) {
  for (guint i = 0; i < working->n_steps; i++) {
    g_autofree char *markup =
        g_markup_printf_escaped("%s = <b>%s</b>", working->steps[i].sum, working->steps[i].answer);
    gtk_label_set_markup(card->sums[i], markup);
  }
  lh_print(card->remark, "%s", working->remark ? working->remark : "");
  lh_print(card->problem, "%s", working->problem ? working->problem : "");
  const LhParameter *parameter = working->parameter;
  lh_print(card->answer, "%s = %s %s", parameter->symbol,
           lh_number(working->value * lh_parameter_scale(parameter), 4).text,
           lh_translate(parameter->unit));
  (working->problem ? gtk_widget_add_css_class
                    : gtk_widget_remove_css_class)(GTK_WIDGET(card->answer), "error");
}

static const char *consequence_for(const LhModel *model) {
  if (!lh_model_is_classic(model))
    return _("Applying these changes to the classic model with crowding and appetite, and its "
             "usual start. You can undo that.");
  if (model != &lh_logistic_holling)
    return _("Where this model has no κ or K, the value waits until you switch it on.");
  return "";
}

static void update(LhFactsDialog *self) {
  double facts[LH_N_FACTS];
  gboolean sound = TRUE;
  read_facts(self, facts);
  for (guint topic = 0; topic < LH_N_TOPICS; topic++) {
    g_auto(LhTopicWorking) working = lh_topic_work_out(facts, topic);
    show_working(&self->cards[topic], &working);
    sound = sound && !working.problem;
  }
  lh_print(self->consequence, "%s",
           sound ? consequence_for(lh_session_scenario(self->session)->model)
                 : _("These facts cannot be applied. The working above says why."));
}

/* It stays enabled for unsound facts, since a number still being typed may mend them. */
static void apply(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                  G_GNUC_UNUSED GVariant *parameter) {
  LhFactsDialog *self = LH_FACTS_DIALOG(widget);
  double facts[LH_N_FACTS];
  gtk_window_set_focus(GTK_WINDOW(self), NULL); /* which enters a number still being typed */
  read_facts(self, facts);
  g_autoptr(LhScenario) draft = lh_session_draft(self->session);
  if (!lh_scenario_apply_facts(draft, facts, NULL)) {
    gtk_widget_error_bell(widget);
    return;
  }
  lh_session_commit(self->session, g_steal_pointer(&draft));
  gtk_window_close(GTK_WINDOW(self));
}

static void reset(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                  G_GNUC_UNUSED GVariant *parameter) {
  LhFactsDialog *self = LH_FACTS_DIALOG(widget);
  for (guint i = 0; i < LH_N_FACTS; i++)
    lh_number_entry_set_value(self->entries[i], lh_facts[i].value);
  update(self);
}

static Card add_card(LhFactsDialog *self, LhTopic topic, const LhTopicWorking *working) {
  static const char *const titles[LH_N_TOPICS] = {
      N_("How Fast Hares Multiply"), N_("How Fast Lynx Starve"),  N_("How Well Lynx Hunt"),
      N_("From Hares to Kittens"),   N_("How Long a Meal Takes"), N_("What the Land Can Feed")};
  Card card = {0};
  GtkBox *box = lh_add_box(self->topics, GTK_ORIENTATION_HORIZONTAL, 0, "card");
  gtk_box_set_homogeneous(box, TRUE);
  card.facts = lh_add_box(box, GTK_ORIENTATION_VERTICAL, 4, "given");
  lh_add_paragraph(card.facts, _(titles[topic]), "heading");

  GtkBox *steps = lh_add_box(box, GTK_ORIENTATION_VERTICAL, 0, "working");
  for (guint i = 0; i < working->n_steps; i++) {
    lh_add_paragraph(steps, working->steps[i].title, "aside");
    card.sums[i] = lh_add_paragraph(steps, NULL, "sum numeric");
    gtk_label_set_selectable(card.sums[i], TRUE);
    gtk_widget_set_focusable(GTK_WIDGET(card.sums[i]), FALSE); /* Tab goes from fact to fact. */
  }
  card.remark = lh_add_paragraph(steps, NULL, "aside");
  card.problem = lh_add_paragraph(steps, NULL, "problem");
  card.answer = lh_add_paragraph(self->answers, NULL, "heading numeric");
  g_object_set(card.answer, "xalign", 0.5F, "justify", GTK_JUSTIFY_CENTER, "tooltip-text",
               lh_translate(working->parameter->title), NULL);
  return card;
}

static void add_fact(LhFactsDialog *self, LhFact fact, double value) {
  GtkBox *row =
      lh_add_box(self->cards[lh_fact_topic(fact)].facts, GTK_ORIENTATION_HORIZONTAL, 6, NULL);
  GtkLabel *title = lh_add_paragraph(row, lh_translate(lh_facts[fact].title), NULL);
  g_object_set(title, "hexpand", TRUE, "yalign", 0.5F, NULL);
  self->entries[fact] = LH_NUMBER_ENTRY(lh_number_entry_new(&lh_facts[fact]));
  lh_number_entry_set_value(self->entries[fact], value);
  lh_connect(self->entries[fact], "entered", update, self);
  gtk_box_append(row, GTK_WIDGET(self->entries[fact]));
  gtk_label_set_width_chars(lh_add_text(row, lh_translate(lh_facts[fact].unit), "aside"), 7);
}

GtkWindow *lh_facts_dialog_new(LhWindow *window) {
  int height = CLAMP(gtk_widget_get_height(GTK_WIDGET(window)) - 40, 440, 900);
  LhFactsDialog *self = g_object_new(LH_TYPE_FACTS_DIALOG, "transient-for", window, "default-width",
                                     860, "default-height", height, NULL);
  self->session = g_object_ref(lh_window_session(window));
  const double *facts = lh_session_scenario(self->session)->facts;
  for (guint topic = 0; topic < LH_N_TOPICS; topic++) {
    g_auto(LhTopicWorking) working = lh_topic_work_out(facts, topic);
    self->cards[topic] = add_card(self, topic, &working);
  }
  for (guint i = 0; i < LH_N_FACTS; i++)
    add_fact(self, i, facts[i]);
  update(self);
  gtk_widget_grab_focus(GTK_WIDGET(self->entries[0]));
  return GTK_WINDOW(self);
}

/* The focus goes first, since a field that loses it may yet enter a number. */
static void lh_facts_dialog_dispose(GObject *object) {
  gtk_window_set_focus(GTK_WINDOW(object), NULL);
  G_OBJECT_CLASS(lh_facts_dialog_parent_class)->dispose(object);
  g_clear_object(&LH_FACTS_DIALOG(object)->session);
}

static void lh_facts_dialog_class_init(LhFactsDialogClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = lh_facts_dialog_dispose;
  gtk_widget_class_set_template_from_resource(widget_class, LH_RESOURCES "/ui/facts-dialog.ui");
  gtk_widget_class_bind_template_child(widget_class, LhFactsDialog, topics);
  gtk_widget_class_bind_template_child(widget_class, LhFactsDialog, answers);
  gtk_widget_class_bind_template_child(widget_class, LhFactsDialog, consequence);
  gtk_widget_class_install_action(widget_class, "facts.apply", NULL, apply);
  gtk_widget_class_install_action(widget_class, "facts.reset", NULL, reset);
}

static void lh_facts_dialog_init(LhFactsDialog *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}
