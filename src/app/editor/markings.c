#include "app/editor/markings.h"

/* A comment, a keyword at the start of a line, or a name. */
#define TOKENS "(#.*|^[ \\t]*\".*)|(^[ \\t]*(?:@|done\\b|[a-z]+(?=[ \\t]+[a-z])))|\\b([a-z_]\\w*)"

static GtkTextTag *tag_named(GtkTextBuffer *buffer, const char *name) {
  GtkTextTag *tag = gtk_text_tag_table_lookup(gtk_text_buffer_get_tag_table(buffer), name);
  return tag ? tag : gtk_text_buffer_create_tag(buffer, name, NULL);
}

static GtkTextTag *coloured(GtkTextBuffer *buffer, const char *name, const char *property,
                            LhColour colour) {
  GtkTextTag *tag = tag_named(buffer, name);
  GdkRGBA rgba = {(float)colour.red, (float)colour.green, (float)colour.blue, (float)colour.alpha};
  g_object_set(tag, property, &rgba, NULL);
  return tag;
}

void lh_remark_bounds(GtkTextBuffer *buffer, const LhRemark *remark, GtkTextIter *start,
                      GtkTextIter *end) {
  gtk_text_buffer_get_iter_at_line_offset(buffer, start, (int)MAX(remark->line, 1) - 1,
                                          (int)remark->column);
  *end = *start;
  if (gtk_text_iter_ends_line(start) && !gtk_text_iter_starts_line(start))
    gtk_text_iter_backward_char(start);
  else
    gtk_text_iter_forward_chars(end, (int)MAX(remark->length, 1));
}

static void mark_remark(GtkTextBuffer *buffer, const LhRemark *remark) {
  const char *name = remark->is_error ? "error" : "warning";
  LhColour colour = lh_colour(remark->is_error ? 0xed333b : 0xe5a50a);
  GtkTextTag *tag = coloured(buffer, name, "underline-rgba", colour);
  coloured(buffer, name, "background-rgba", lh_colour_fade(colour, 0.16));
  g_object_set(tag, "underline", PANGO_UNDERLINE_ERROR, NULL);
  GtkTextIter start, end;
  lh_remark_bounds(buffer, remark, &start, &end);
  gtk_text_buffer_apply_tag(buffer, tag, &start, &end);
}

static void mark_tokens(GtkTextBuffer *buffer, const LhStyle *style, const LhModel *model) {
  GtkTextTag *comment = coloured(buffer, "comment", "foreground-rgba", style->muted);
  GtkTextTag *keyword = tag_named(buffer, "keyword"), *hues[LH_N_HUES];
  g_object_set(keyword, "weight", PANGO_WEIGHT_BOLD, NULL);
  for (guint i = 0; i < LH_N_HUES; i++)
    hues[i] = coloured(buffer, (char[]){(char)('0' + i), '\0'}, "foreground-rgba", style->hues[i]);

  GtkTextIter start, end;
  gtk_text_buffer_get_bounds(buffer, &start, &end);
  g_autofree char *text = gtk_text_iter_get_slice(&start, &end);
  g_autoptr(GRegex) tokens = g_regex_new(TOKENS, G_REGEX_CASELESS | G_REGEX_MULTILINE, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  int reached = 0, from, to;
  for (g_regex_match(tokens, text, 0, &match); g_match_info_matches(match);
       g_match_info_next(match, NULL)) {
    g_match_info_fetch_pos(match, 0, &from, &to);
    gtk_text_iter_forward_chars(&start, (int)g_utf8_strlen(text + reached, from - reached));
    reached = from;
    end = start;
    gtk_text_iter_forward_chars(&end, (int)g_utf8_strlen(text + from, to - from));

    g_autofree char *word = g_match_info_fetch(match, 0);
    int group = g_match_info_get_match_count(match) - 1;
    int variable = lh_model_variable_index(model, word);
    if (group < 3)
      gtk_text_buffer_apply_tag(buffer, group == 1 ? comment : keyword, &start, &end);
    else if (variable >= 0)
      gtk_text_buffer_apply_tag(buffer, hues[variable % LH_N_HUES], &start, &end);
  }
}

void lh_mark_equations(GtkTextBuffer *buffer, const LhStyle *style, const LhModel *model,
                       const GArray *remarks) {
  GtkTextIter start, end;
  gtk_text_buffer_get_bounds(buffer, &start, &end);
  gtk_text_buffer_remove_all_tags(buffer, &start, &end);
  if (gtk_text_buffer_get_char_count(buffer) <= LH_LONGEST_TEXT)
    mark_tokens(buffer, style, model);
  for (guint i = 0; i < remarks->len; i++)
    mark_remark(buffer, &g_array_index(remarks, LhRemark, i));
}
