#include "io/table/words.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* In lower case without accents, each between spaces. Plurals in -s and -es need no entry. */
static const struct {
  guint flags;
  const char *words, *time_unit;
} vocabulary[] = {
    {LH_WORD_PREY,
     " hare rabbit bunny bunnies snowshoe prey victim host moose elk deer caribou reindeer sheep"
     " vole lemming mouse mice rodent muskrat squirrel grouse algae alga algal chlorella"
     " phytoplankton paramecium paramecia aphid herbivore resource lepus alces"
     " lievre lapin proie orignal orignaux elan campagnol algue hase hasen schneeschuhhase"
     " schneeschuhhasen kaninchen beute beutetiere elch elche liebre conejo presa alce lebre"
     " coelho lepre lepri coniglio conigli preda prede haas hazen konijn konijnen prooi harar janis"
     " zajac zajace zajic zajici заяц заицы заяцы кролик кролики жертва жертвы λαγοσ λαγοι"
     " 兔 兔子 野兔 雪兔 猎物 ウサキ ノウサキ 被食者 토끼 ",
     NULL},
    {LH_WORD_PREDATOR,
     " lynx predator pred fox wolf wolves coyote bobcat cougar puma lion owl hawk goshawk weasel"
     " stoat mink marten shark rotifer brachionus zooplankton didinium parasitoid parasite"
     " ladybird ladybug carnivore consumer canis vulpes"
     " renard loup predateur rotifere luchs luchse fuchs fuchse wolfe rauber raeuber lince zorro"
     " lobo depredador predador raposa linci volpe volpi lupo lupi predatore predatori vos vossen"
     " lynxen wolven roofdier lodjur gaupe ilves rys rysie rysi рысь рыси лиса лисы волк волки"
     " хищник хищники λυγκασ λυγκεσ 猞猁 山猫 狐狸 狼 捕食者 オオヤマネコ キツネ 스라소니 ",
     NULL},
    {LH_WORD_PREY_SYMBOL, " x u v n h ", NULL},
    {LH_WORD_PREDATOR_SYMBOL, " y p l ", NULL},
    {LH_WORD_TIME,
     " time t temps zeit tiempo tempo tijd tid czas время 时间 時間 season winter period step ",
     NULL},
    {LH_WORD_TIME | LH_WORD_DATE, " date datetime timestamp datum fecha дата 日期 日付 ", NULL},
    {LH_WORD_TIME | LH_WORD_YEAR,
     " year yr annee an jahr jahre ano anno anni jaar ar vuosi rok год годы ετοσ 年 年份 ",
     "years"},
    {LH_WORD_TIME | LH_WORD_MONTH, " month mois monat monate mes mese месяц ", N_("months")},
    {LH_WORD_TIME, " week wk semaine woche wochen semana ", N_("weeks")},
    {LH_WORD_TIME | LH_WORD_DAY, " day doy jour tag tage dia giorno giorni dag день ", N_("days")},
    {LH_WORD_TIME, " hour hr heure stunde stunden hora ", N_("hours")},
    {LH_WORD_TIME, " minute minuten minuto ", N_("minutes")},
    {LH_WORD_TIME, " second sec seconde sekunden ", N_("seconds")},
    {LH_WORD_TIME, " generation ", N_("generations")},
    {LH_WORD_SPECIES, " species spp sp taxon animal organism variable espece art tierart especie ",
     NULL},
    {LH_WORD_COUNT,
     " count n number value abundance population pop density pelt individuals nombre effectif"
     " valeur anzahl wert cantidad ",
     NULL},
    {LH_WORD_UNIT,
     " unit thousand hundred million pelt individual ind per km ha ml kg cell count number ", NULL},
    {LH_WORD_SUMMARY,
     " total subtotal sum mean average avg median min max minimum maximum sd stdev somme moyenne"
     " summe gesamt mittelwert totale suma promedio итого 合计 合計 ",
     NULL},
    {LH_WORD_PROSE, " and vs versus of the from for by et und ", NULL},
    {LH_WORD_NOT_COUNT,
     " id index idx row unnamed obs site plot station replicate rep sample code lat latitude lon"
     " longitude temp temperature rain rainfall precipitation snow snowfall weather sunspot effort"
     " price area se sd sem std error err ci lower upper variance ratio rate log ln percent"
     " note comment extra weight dead egg ",
     NULL},
};

/* Lower case, without accents. */
static char *fold(const char *text) {
  g_autofree char *lower = g_utf8_casefold(text, -1);
  g_autofree char *apart = g_utf8_normalize(lower, -1, G_NORMALIZE_ALL);
  g_autoptr(GString) plain = g_string_new(NULL);
  for (const char *c = apart ? apart : ""; *c; c = g_utf8_next_char(c))
    if (!g_unichar_ismark(g_utf8_get_char(c)))
      g_string_append_unichar(plain, g_utf8_get_char(c));
  return g_utf8_normalize(plain->str, -1, G_NORMALIZE_DEFAULT_COMPOSE);
}

char *lh_words_key(const char *text) {
  g_autofree char *folded = fold(text);
  GString *key = g_string_new(NULL);
  for (const char *c = folded; *c; c = g_utf8_next_char(c))
    if (g_unichar_isalnum(g_utf8_get_char(c)))
      g_string_append_unichar(key, g_utf8_get_char(c));
  if (key->len > 3 && key->str[key->len - 1] == 's')
    g_string_truncate(key, key->len - 1);
  return g_string_free(key, FALSE);
}

gboolean lh_words_equal(const char *a, const char *b) {
  if (!a || !b)
    return FALSE;
  g_autofree char *folded_a = fold(a);
  g_autofree char *folded_b = fold(b);
  return strcmp(folded_a, folded_b) == 0;
}

static gboolean is_listed(const char *list, const char *word) {
  static const char *const endings[] = {"", "s", "es"};
  for (guint i = 0; i < G_N_ELEMENTS(endings); i++) {
    int stem = (int)strlen(word) - (int)i;
    if (!g_str_has_suffix(word, endings[i]) || (i > 0 && stem < 2))
      continue;
    g_autofree char *entry = g_strdup_printf(" %.*s ", stem, word);
    if (strstr(list, entry))
      return TRUE;
  }
  return FALSE;
}

static void add_word(LhMeaning *meaning, const char *start, const char *end) {
  g_autofree char *written = g_strndup(start, (gsize)(end - start));
  g_autofree char *word = fold(written);
  meaning->n_words++;
  if (is_listed(" hare lynx ", word))
    meaning->flags |= LH_WORD_DEFAULT;
  /* Names run together, as in “lynxpelts”; but “share” is no hare. */
  if (strstr(word, "lynx") || g_str_has_prefix(word, "predator"))
    meaning->flags |= LH_WORD_PREDATOR;
  if (g_str_has_prefix(word, "hare") || g_str_has_prefix(word, "snowshoe") ||
      g_str_has_prefix(word, "prey") || strstr(word, "rabbit"))
    meaning->flags |= LH_WORD_PREY;
  for (guint i = 0; i < G_N_ELEMENTS(vocabulary); i++) {
    if (!is_listed(vocabulary[i].words, word))
      continue;
    meaning->flags |= vocabulary[i].flags;
    meaning->n_count_words += vocabulary[i].flags == LH_WORD_COUNT;
    if (!meaning->time_unit)
      meaning->time_unit = vocabulary[i].time_unit;
  }
}

/* A word ends at anything but a letter, and where a capital follows a small letter. */
static LhMeaning look_up(const char *text) {
  LhMeaning meaning = {0};
  const char *start = NULL;
  gunichar before = 0;
  for (const char *c = text; c; c = *c ? g_utf8_next_char(c) : NULL) {
    gunichar letter = g_utf8_get_char(c);
    gboolean in_word = g_unichar_isalpha(letter) || g_unichar_ismark(letter);
    if (start && (!in_word || (g_unichar_islower(before) && g_unichar_isupper(letter)))) {
      add_word(&meaning, start, c);
      start = NULL;
    }
    if (in_word && !start)
      start = c;
    before = letter;
  }
  return meaning;
}

static const char *abbreviated_time_unit(const char *unit) {
  static const char *const units[][2] = {{"y", "years"},  {"a", "years"},     {"mo", "months"},
                                         {"d", "days"},   {"min", "minutes"}, {"h", "hours"},
                                         {"s", "seconds"}};
  for (guint i = 0; unit && i < G_N_ELEMENTS(units); i++)
    if (g_ascii_strcasecmp(unit, units[i][0]) == 0)
      return units[i][1];
  return NULL;
}

LhMeaning lh_words_meaning(const char *text) {
  g_autofree char *name = NULL;
  g_autofree char *unit = NULL;
  lh_words_split_unit(text, &name, &unit);
  LhMeaning meaning = look_up(name), in_brackets = look_up(unit);
  if (!(meaning.flags & LH_WORD_ROLES)) /* N (hares) */
    meaning.flags |= in_brackets.flags & LH_WORD_ANIMALS;
  if (meaning.flags & LH_WORD_ANIMALS) /* hares per year */
    meaning.flags &= ~(guint)LH_WORD_TIME;
  if ((meaning.flags & LH_WORD_ANIMALS) == LH_WORD_ANIMALS) /* lynx per hare */
    meaning.flags = LH_WORD_NOT_COUNT;
  if (meaning.flags & LH_WORD_ANIMALS) /* “hare count” says no more than “hare” */
    meaning.n_words -= meaning.n_count_words;
  if (meaning.n_words != 1)
    meaning.flags &= ~(guint)(LH_WORD_PREY_SYMBOL | LH_WORD_PREDATOR_SYMBOL | LH_WORD_DEFAULT);
  if (in_brackets.time_unit || abbreviated_time_unit(unit))
    meaning.time_unit = in_brackets.time_unit ? in_brackets.time_unit : abbreviated_time_unit(unit);
  else if (!meaning.time_unit && name && strchr(name, '_')) /* time_h */
    meaning.time_unit = abbreviated_time_unit(strrchr(name, '_') + 1);
  return meaning;
}

static char *trimmed_or_null(const char *text, gsize length) {
  char *copy = g_strstrip(g_strndup(text, length));
  if (!*copy)
    g_clear_pointer(&copy, g_free);
  return copy;
}

void lh_words_split_unit(const char *text, char **name, char **unit) {
  *name = *unit = NULL;
  if (!text)
    return;
  gsize length = strlen(text), open = strcspn(text, "([");
  gboolean has_unit = open + 1 < length && strchr(")]", text[length - 1]);
  *name = trimmed_or_null(text, has_unit ? open : length);
  if (has_unit)
    *unit = trimmed_or_null(text + open + 1, length - open - 2);
}
