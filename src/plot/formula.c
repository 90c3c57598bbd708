#include "plot/formula.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define MATH_FONT "STIX, STIXGeneral, STIX Two Text, serif"
#define AXIS 0.26 /* the height of a fraction's bar, as a share of the text size */
#define INDENT 2  /* of a continued line, in text sizes */
#define NO_VARIABLE (-1)

typedef enum { GLYPHS, BAR, OPENING, CLOSING } Kind;

typedef struct {
  Kind kind;
  LhPoint at; /* the left end of its baseline */
  LhBox box;
  double size;
  int variable;
  PangoLayout *layout; /* for GLYPHS */
} Piece;

struct LhFormula {
  GArray *pieces;
  GArray *terms; /* Part: what lies between the places where a line may break */
  LhBox box;
  double size;
};

typedef struct {
  PangoContext *context;
  GArray *pieces;
  const char *next;
} Parser;

typedef struct {
  double size;
  int variable;
  gboolean upright, script;
} Look;

/* Something typeset at the origin: a box, and the pieces from `first` up to `end`. */
typedef struct {
  LhBox box;
  guint first, end;
} Part;

static Part parse_row(Parser *parser, Look look, char closer);

static Part add_piece(Parser *parser, Piece piece) {
  g_array_append_val(parser->pieces, piece);
  return (Part){piece.box, parser->pieces->len - 1, parser->pieces->len};
}

/* Moves `part` to (x, y), and widens `whole` to hold it. */
static void place(Parser *parser, Part *whole, Part part, double x, double y) {
  for (guint i = part.first; i < part.end; i++) {
    Piece *piece = &g_array_index(parser->pieces, Piece, i);
    piece->at = (LhPoint){piece->at.x + x, piece->at.y + y};
  }
  whole->box = (LhBox){fmax(whole->box.width, x + part.box.width),
                       fmax(whole->box.ascent, part.box.ascent - y),
                       fmax(whole->box.descent, part.box.descent + y)};
  whole->end = parser->pieces->len;
}

static Part empty_part(const Parser *parser) {
  return (Part){.first = parser->pieces->len, .end = parser->pieces->len};
}

static Part glyphs(Parser *parser, Look look, const char *text, gsize length, gboolean italic) {
  g_autoptr(PangoFontDescription) font = pango_font_description_new();
  pango_font_description_set_family_static(font, MATH_FONT);
  pango_font_description_set_style(font, italic ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
  pango_font_description_set_absolute_size(font, look.size * PANGO_SCALE);
  PangoLayout *layout = pango_layout_new(parser->context);
  pango_layout_set_font_description(layout, font);
  pango_layout_set_text(layout, text, (int)length);

  PangoRectangle ink, logical;
  pango_layout_get_extents(layout, &ink, &logical);
  /* A slanted letter overhangs its advance. */
  double width = pango_units_to_double(MAX(logical.width, (logical.width + ink.x + ink.width) / 2));
  LhBox box = {width + italic * 0.03 * look.size, 0.7 * look.size, 0.2 * look.size};
  return add_piece(parser, (Piece){GLYPHS, {0, 0}, box, look.size, look.variable, layout});
}

static gboolean accept(Parser *parser, const char *text) {
  if (!g_str_has_prefix(parser->next, text))
    return FALSE;
  parser->next += strlen(text);
  return TRUE;
}

static Part parse_group(Parser *parser, Look look) {
  return accept(parser, "{") ? parse_row(parser, look, '}') : empty_part(parser);
}

static Part parse_fraction(Parser *parser, Look look) {
  Part whole = empty_part(parser);
  Part over = parse_group(parser, look), under = parse_group(parser, look);
  double size = look.size, pad = 0.08 * size;
  double width = fmax(over.box.width, under.box.width) + 0.2 * size;
  Part bar = add_piece(parser, (Piece){BAR, {0, 0}, {width, 0, 0}, size, NO_VARIABLE, NULL});
  place(parser, &whole, bar, pad, -AXIS * size);
  place(parser, &whole, over, pad + (width - over.box.width) / 2,
        -(AXIS + 0.13) * size - over.box.descent);
  place(parser, &whole, under, pad + (width - under.box.width) / 2,
        (0.17 - AXIS) * size + under.box.ascent);
  whole.box.width += pad;
  return whole;
}

static Part bracket(Parser *parser, Look look, Kind kind, LhBox inside) {
  if (inside.ascent + inside.descent < 1.5 * look.size)
    return glyphs(parser, look, kind == OPENING ? "(" : ")", 1, FALSE);
  LhBox box = {0.55 * look.size, inside.ascent, inside.descent};
  return add_piece(parser, (Piece){kind, {0, 0}, box, look.size, look.variable, NULL});
}

static Part parse_brackets(Parser *parser, Look look) {
  Part whole = empty_part(parser), inside = parse_row(parser, look, ')');
  place(parser, &whole, bracket(parser, look, OPENING, inside.box), 0.06 * look.size, 0);
  place(parser, &whole, inside, whole.box.width, 0);
  place(parser, &whole, bracket(parser, look, CLOSING, inside.box), whole.box.width, 0);
  return whole;
}

static Part parse_atom(Parser *parser, Look look) {
  if (accept(parser, "\\frac"))
    return parse_fraction(parser, look);
  if (accept(parser, "("))
    return parse_brackets(parser, look);
  if (accept(parser, "\\text")) {
    look.upright = TRUE;
  } else if (accept(parser, "\\var{")) {
    char *end;
    look.variable = (int)strtol(parser->next, &end, 10);
    parser->next = end + (*end == '}');
  } else if (*parser->next != '{') {
    const char *text = parser->next;
    parser->next = g_utf8_next_char(text);
    return glyphs(parser, look, text, (gsize)(parser->next - text),
                  !look.upright && g_unichar_isalpha(g_utf8_get_char(text)));
  }
  return parse_group(parser, look);
}

static Part parse_row(Parser *parser, Look look, char closer) {
  Part row = empty_part(parser);
  LhBox last = {0, 0.7 * look.size, 0.2 * look.size};
  Look small = {0.72 * look.size, look.variable, look.upright, TRUE};
  while (*parser->next && *parser->next != closer && *parser->next != '}') {
    if (accept(parser, " ")) {
      row.box.width += (look.script ? 0.08 : 0.24) * look.size;
    } else if (accept(parser, "^")) {
      Part power = parse_group(parser, small);
      place(parser, &row, power, row.box.width, 0.45 * look.size - last.ascent - power.box.descent);
    } else if (accept(parser, "_")) {
      place(parser, &row, parse_group(parser, small), row.box.width - 0.04 * look.size,
            last.descent);
    } else {
      Part atom = parse_atom(parser, look);
      place(parser, &row, atom, row.box.width, 0);
      last = atom.box;
    }
  }
  if (closer && *parser->next == closer)
    parser->next++;
  return row;
}

/* The length of the markup up to the next + or − that is outside every bracket. */
static gsize term_length(const char *markup) {
  int depth = 0;
  const char *end = markup;
  for (; *end; end++) {
    depth += (*end == '(' || *end == '{') - (*end == ')' || *end == '}');
    if (depth == 0 && end > markup &&
        (g_str_has_prefix(end, " + ") || g_str_has_prefix(end, " − ")))
      break;
  }
  return (gsize)(end - markup);
}

static void clear_piece(gpointer piece) {
  g_clear_object(&((Piece *)piece)->layout);
}

static LhBox join(LhBox left, double gap, LhBox right) {
  return (LhBox){left.width + gap + right.width, fmax(left.ascent, right.ascent),
                 fmax(left.descent, right.descent)};
}

LhFormula *lh_formula_new(LhCanvas *canvas, const char *markup, double size) {
  LhFormula *formula = g_new(LhFormula, 1);
  formula->pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
  g_array_set_clear_func(formula->pieces, clear_piece);
  formula->terms = g_array_new(FALSE, FALSE, sizeof(Part));
  formula->box = (LhBox){0};
  while (*markup) {
    g_autofree char *text = g_strndup(markup, term_length(markup));
    Parser parser = {pango_layout_get_context(canvas->layout), formula->pieces, text};
    Part term = parse_row(&parser, (Look){size, NO_VARIABLE, FALSE, FALSE}, '\0');
    g_array_append_val(formula->terms, term);
    formula->box = join(formula->box, 0, term.box);
    markup += strlen(text);
  }
  formula->size = size;
  return formula;
}

void lh_formula_free(LhFormula *formula) {
  g_array_unref(formula->pieces);
  g_array_unref(formula->terms);
  g_free(formula);
}

/* A crescent, thickest in the middle as a printed bracket is. */
static void fill_bracket(cairo_t *cr, const Piece *piece, LhPoint at) {
  double size = piece->size, side = piece->kind == OPENING ? -1 : 1;
  double tips = at.x + piece->box.width / 2 - side * 0.2 * size;
  double top = at.y - piece->box.ascent, bottom = at.y + piece->box.descent;
  double bend = (bottom - top) / 4, outer = tips + side * 0.5 * size;
  double inner = tips + side * 0.36 * size;
  cairo_move_to(cr, tips + side * 0.03 * size, top);
  cairo_curve_to(cr, outer, top + bend, outer, bottom - bend, tips + side * 0.03 * size, bottom);
  cairo_line_to(cr, tips - side * 0.01 * size, bottom);
  cairo_curve_to(cr, inner, bottom - bend, inner, top + bend, tips - side * 0.01 * size, top);
  cairo_fill(cr);
}

static void draw_term(const LhFormula *formula, Part term, LhCanvas *canvas, LhPoint at) {
  const LhStyle *style = canvas->style;
  for (guint i = term.first; i < term.end; i++) {
    const Piece *piece = &g_array_index(formula->pieces, Piece, i);
    LhPoint here = {at.x + piece->at.x, at.y + piece->at.y};
    lh_canvas_colour(canvas, piece->variable < 0
                                 ? style->ink
                                 : lh_style_variable(style, (guint)piece->variable));
    if (piece->kind == GLYPHS) {
      cairo_move_to(canvas->cr, here.x, here.y);
      pango_cairo_show_layout_line(canvas->cr, pango_layout_get_line_readonly(piece->layout, 0));
      cairo_new_path(canvas->cr);
    } else if (piece->kind == BAR) {
      lh_canvas_rule(canvas, here, (LhPoint){here.x + piece->box.width, here.y}, style->ink);
    } else {
      fill_bracket(canvas->cr, piece, here);
    }
  }
}

static void draw_terms(const LhFormula *formula, guint first, guint end, LhCanvas *canvas,
                       LhPoint at) {
  for (guint i = first; i < end; i++) {
    Part term = g_array_index(formula->terms, Part, i);
    draw_term(formula, term, canvas, at);
    at.x += term.box.width;
  }
}

void lh_formula_draw(const LhFormula *formula, LhCanvas *canvas, LhPoint at) {
  draw_terms(formula, 0, formula->terms->len, canvas, at);
}

GPtrArray *lh_formulas_new(LhCanvas *canvas, const LhModel *model, double size) {
  GPtrArray *formulas = g_ptr_array_new_with_free_func((GDestroyNotify)lh_formula_free);
  for (const char *const *markup = model->formulas; markup && *markup; markup++)
    g_ptr_array_add(formulas, lh_formula_new(canvas, *markup, size));
  return formulas;
}

/* Sets one formula from `top` down, on as many lines as it needs, and gives its height. */
static double set_wrapped(const LhFormula *formula, LhCanvas *canvas, double top, double width) {
  const Part *terms = (const Part *)formula->terms->data;
  double y = top;
  for (guint first = 0, end; first < formula->terms->len; first = end) {
    double indent = first ? INDENT * formula->size : 0;
    LhBox line = terms[first].box;
    for (end = first + 1;
         end < formula->terms->len && indent + line.width + terms[end].box.width <= width; end++)
      line = join(line, 0, terms[end].box);
    y += line.ascent + (first > 0) * 0.15 * formula->size;
    if (canvas)
      draw_terms(formula, first, end, canvas, (LhPoint){indent, round(y)});
    y += line.descent;
  }
  return y - top;
}

/* Shrinking all a little spares many a line break; a term that cannot break may need more. */
static double choose_shrink(const GPtrArray *formulas, double width) {
  double shrink = 1;
  for (guint i = 0; i < formulas->len; i++) {
    const LhFormula *formula = formulas->pdata[i];
    shrink = fmin(shrink, fmax(width / (formula->box.width + 1), 0.86));
    for (guint k = 0; k < formula->terms->len; k++)
      shrink = fmin(shrink, width / (g_array_index(formula->terms, Part, k).box.width +
                                     (k > 0) * INDENT * formula->size));
  }
  return fmax(shrink, 0.05);
}

static double set_rows(const GPtrArray *formulas, LhCanvas *canvas, double width) {
  LhFormula *const *all = (LhFormula *const *)formulas->pdata;
  double height = 0;
  for (guint first = 0, end; first < formulas->len; first = end) {
    LhBox row = all[first]->box;
    double gap = 3 * all[first]->size, x = 0;
    for (end = first + 1; end < formulas->len && row.width + gap + all[end]->box.width <= width;
         end++)
      row = join(row, gap, all[end]->box);

    height += (first > 0) * 0.4 * all[first]->size;
    if (end == first + 1) {
      height += set_wrapped(all[first], canvas, height, width);
      continue;
    }
    for (guint i = first; canvas && i < end; x += all[i++]->box.width + gap)
      lh_formula_draw(all[i], canvas, (LhPoint){x, round(height + row.ascent)});
    height += row.ascent + row.descent;
  }
  return height;
}

double lh_formulas_draw(const GPtrArray *formulas, LhCanvas *canvas, LhRect bounds) {
  double shrink = choose_shrink(formulas, bounds.width);
  if (!canvas)
    return shrink * set_rows(formulas, NULL, bounds.width / shrink);
  cairo_save(canvas->cr);
  cairo_translate(canvas->cr, bounds.x, round(bounds.y));
  cairo_scale(canvas->cr, shrink, shrink);
  double height = shrink * set_rows(formulas, canvas, bounds.width / shrink);
  cairo_restore(canvas->cr);
  return height;
}

char *lh_formulas_spoken(const LhModel *model) {
  g_autofree char *markup = g_strjoinv("; ", (char **)model->formulas);
  g_autoptr(GRegex) looks =
      g_regex_new("\\\\(?:var\\{\\d+\\}|text)\\{((?:[^{}]|\\{(?1)\\})*)\\}", 0, 0, NULL);
  g_autofree char *bare = g_regex_replace(looks, markup, -1, 0, "\\1", 0, NULL);
  GString *text = g_string_new(bare ? bare : markup);
  g_string_replace(text, "\\frac", "", 0);
  g_string_replace(text, "}{", ")/(", 0);
  g_strdelimit(g_strdelimit(text->str, "{", '('), "}", ')');
  return g_string_free(text, FALSE);
}
