#include "io/file-write.h"
#include "support/suite.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define OLD "the old contents"
#define NEW "the new contents, which are longer than the limit"

static void enter_folder(void) {
  g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
  ck_assert_int_eq(g_chdir(folder), 0);
  ck_assert(g_file_set_contents("file", OLD, -1, NULL));
}

/* Fails if anything else was left in the folder. */
static void leave_folder(void) {
  g_autofree char *folder = g_get_current_dir();
  g_remove("file");
  g_remove("link");
  ck_assert_int_eq(g_chdir("/"), 0);
  ck_assert_int_eq(g_rmdir(folder), 0);
}

static gboolean write_new(const char *name, GError **error) {
  g_autoptr(GFile) file = g_file_new_for_path(name);
  g_autoptr(GBytes) bytes = g_bytes_new_static(NEW, strlen(NEW));
  return lh_file_write(file, bytes, error);
}

static void assert_holds(const char *expected) {
  g_autofree char *text = NULL;
  ck_assert(g_file_get_contents("file", &text, NULL, NULL));
  ck_assert_str_eq(text, expected);
}

START_TEST(links_and_modes_are_kept) {
  ck_assert_int_eq(g_chmod("file", 0640), 0);
  ck_assert_int_eq(symlink("file", "link"), 0);
  ck_assert(write_new("link", NULL));
  assert_holds(NEW);
  ck_assert(g_file_test("link", G_FILE_TEST_IS_SYMLINK));
  GStatBuf status;
  ck_assert_int_eq(g_stat("file", &status), 0);
  ck_assert_uint_eq(status.st_mode & 0777, 0640);
}
END_TEST

START_TEST(a_dangling_link_gets_its_file) {
  ck_assert(g_remove("file") == 0 && symlink("file", "link") == 0);
  ck_assert(write_new("link", NULL));
  assert_holds(NEW);
}
END_TEST

START_TEST(a_refusal_names_the_cause) {
  static const char *const cases[][2] = {{"nowhere/file", "Its folder does not exist."},
                                         {".", "That is the name of a folder."}};
  g_autoptr(GError) error = NULL;
  ck_assert(!write_new(cases[_i][0], &error));
  ck_assert_msg(g_str_has_suffix(error->message, cases[_i][1]), "%s", error->message);
}
END_TEST

static void die(G_GNUC_UNUSED int number) {
  raise(SIGKILL);
}

/* Writes in a child that meets a size limit part of the way through, and gives its wait status. */
static int write_up_to_limit(const char *name, void (*on_limit)(int)) {
  pid_t child = fork();
  if (child == 0) {
    signal(SIGXFSZ, on_limit);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){20, 20});
    _exit(write_new(name, NULL) ? 0 : 1);
  }
  int status = 0;
  ck_assert_int_eq(waitpid(child, &status, 0), child);
  return status;
}

START_TEST(a_failed_write_leaves_the_old_file) {
  int status = write_up_to_limit(_i ? "file" : "another", SIG_IGN);
  ck_assert(WIFEXITED(status) && WEXITSTATUS(status) == 1);
  assert_holds(OLD);
}
END_TEST

START_TEST(being_killed_leaves_the_old_file) {
  int status = write_up_to_limit("file", die);
  ck_assert(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
  assert_holds(OLD);

  /* Where the file system has no nameless files, the unfinished one stays, hidden. */
  g_autoptr(GDir) folder = g_dir_open(".", 0, NULL);
  for (const char *name; (name = g_dir_read_name(folder));)
    if (g_str_has_prefix(name, ".lynxhare-"))
      g_remove(name);
}
END_TEST

void lh_add_tests(TCase *tests) {
  tcase_add_checked_fixture(tests, enter_folder, leave_folder);
  tcase_add_test(tests, links_and_modes_are_kept);
  tcase_add_test(tests, a_dangling_link_gets_its_file);
  tcase_add_loop_test(tests, a_refusal_names_the_cause, 0, 2);
  tcase_add_loop_test(tests, a_failed_write_leaves_the_old_file, 0, 2);
  tcase_add_test(tests, being_killed_leaves_the_old_file);
}
