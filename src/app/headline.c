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

void lh_headline_set(GtkLabel *label, const char *sentence, const char *aside) {
  g_autofree char *markup =
      aside ? g_markup_printf_escaped("%s <span weight='normal' size='88%%'>%s</span>", sentence,
                                      aside)
            : g_markup_escape_text(sentence, -1);
  if (g_str_equal(markup, gtk_label_get_label(label)))
    return;
  gtk_label_set_markup(label, markup);
  g_autoptr(PangoAttrList) attributes = forbid_bad_breaks(gtk_label_get_text(label));
  gtk_label_set_attributes(label, attributes);
}
