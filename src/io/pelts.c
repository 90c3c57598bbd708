#include "io/pelts.h"

#include "io/resources.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const struct {
  const char *id, *title, *credit;
} records[LH_N_PELT_RECORDS] = {
    {"hudson-bay-1845-1935", N_("Hudson’s Bay pelts, 1845–1935"),
     N_("Hudson’s Bay Company records; MacLulich (1937), Elton and Nicholson (1942); digitised by "
        "D. R. Hundley")},
    {"hudson-bay-1900-1920", N_("Hudson’s Bay pelts, 1900–1920"),
     N_("Hudson’s Bay Company records; Hewitt (1921), as tabulated by Howard (2009)")},
};

const char *lh_pelts_id(guint index) {
  g_return_val_if_fail(index < LH_N_PELT_RECORDS, NULL);
  return records[index].id;
}

/* The files are a header and then complete lines of year,hare,lynx. */
static LhObservations *read_counts(const char *id) {
  g_autofree char *path = g_strdup_printf(LH_RESOURCE_ROOT "pelts/%s.csv", id);
  g_autoptr(GBytes) bytes = lh_io_resource(path);
  g_auto(GStrv) lines = g_strsplit(g_bytes_get_data(bytes, NULL), "\n", -1);
  LhObservations *observations = lh_observations_new(g_strv_length(lines) - 2);
  for (gsize row = 0; row < observations->n_rows; row++) {
    char *end = NULL;
    observations->times[row] = g_ascii_strtod(lines[row + 1], &end);
    for (guint species = 0; species < 2; species++)
      observations->counts[species][row] = g_ascii_strtod(end + 1, &end);
  }
  return observations;
}

LhObservations *lh_pelts_load(const char *id) {
  for (guint i = 0; i < LH_N_PELT_RECORDS; i++) {
    if (g_strcmp0(id, records[i].id) != 0)
      continue;
    LhObservations *observations = read_counts(id);
    observations->title = g_strdup(_(records[i].title));
    observations->credit = g_strdup(_(records[i].credit));
    for (guint species = 0; species < 2; species++)
      observations->units[species] = g_strdup(_("thousand pelts"));
    return observations;
  }
  return NULL;
}

const char *lh_pelts_identify(const LhObservations *observations) {
  for (guint i = 0; observations && i < LH_N_PELT_RECORDS; i++) {
    g_autoptr(LhObservations) record = read_counts(records[i].id);
    gsize size = record->n_rows * sizeof(double);
    if (record->n_rows == observations->n_rows &&
        memcmp(record->times, observations->times, size) == 0 &&
        memcmp(record->counts[0], observations->counts[0], size) == 0 &&
        memcmp(record->counts[1], observations->counts[1], size) == 0)
      return records[i].id;
  }
  return NULL;
}

const char *lh_pelts_caveats(void) {
  return _("The two records are different compilations, and disagree where they overlap. Pelts "
           "measure trapping, and are only a proxy for population.");
}
