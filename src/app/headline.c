#include "app/headline.h"

#include <string.h>

/* A number stays with its unit, “per” with “km²”, and the last word with the one before. */
static gboolean binds(const char *space) {
  return g_ascii_isdigit(space[-1]) || g_str_has_prefix(space, " km") || !strchr(space + 1, ' ');
}

static PangoAttrList *forbid_bad_breaks(const char *text) {
  PangoAttrList *attributes = pango_attr_list_new();
  for (guint i = 1; *text && text[i]; i++) {
    if (text[i] != ' ' || !binds(text + i))
      continue;
    PangoAttribute *whole = pango_attr_allow_breaks_new(FALSE);
    whole->start_index = (guint)(g_utf8_prev_char(text + i) - text);
    whole->end_index = i + 1 + (guint)strcspn(text + i + 1, " ");
    pango_attr_list_change(attributes, whole);
  }
  return attributes;
}

/* GTK 4.8 would not free them. */
static void drop_attributes(GtkInscription *headline) {
  gtk_inscription_set_attributes(headline, NULL);
}

void lh_headline_set(GtkInscription *headline, const char *sentence, const char *aside) {
  g_autofree char *text = g_strjoin(" ", sentence, aside, NULL);
  if (g_strcmp0(text, gtk_inscription_get_text(headline)) == 0)
    return;
  g_autoptr(PangoAttrList) attributes = forbid_bad_breaks(text);
  PangoAttribute *lighter[] = {pango_attr_weight_new(PANGO_WEIGHT_NORMAL),
                               pango_attr_scale_new(0.88)};
  for (guint i = 0; i < G_N_ELEMENTS(lighter); i++) {
    lighter[i]->start_index = (guint)strlen(sentence);
    pango_attr_list_insert(attributes, lighter[i]);
  }
  if (!gtk_inscription_get_attributes(headline))
    g_signal_connect(headline, "destroy", G_CALLBACK(drop_attributes), NULL);
  gtk_inscription_set_text(headline, text);
  gtk_inscription_set_attributes(headline, attributes);
}
