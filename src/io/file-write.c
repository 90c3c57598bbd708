/* GIO's own replace writes in place when the file is a link or its folder is read-only, and so can
 * lose the old contents. Here the bytes go to a file without a name, which a crash cannot leave
 * behind, and it takes the old file's place only when it is whole and on the disk. */
#define _GNU_SOURCE /* O_TMPFILE */

#include "io/file-write.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#define MOST_LINKS 40
#define NEW_FILE_MODE 0666 /* less the user's umask */

/* The functions that return an int give 0 or an errno value. */
static int errno_if(gboolean failed) {
  return failed ? errno : 0;
}

/* Where a chain of symbolic links ends, whether or not a file is there yet. */
static char *follow_links(const char *path) {
  char *target = g_strdup(path);
  for (guint i = 0; i < MOST_LINKS; i++) {
    g_autofree char *next = g_file_read_link(target, NULL);
    if (!next)
      break;
    g_autofree char *folder = g_path_get_dirname(target);
    g_free(target);
    target = g_path_is_absolute(next) ? g_strdup(next) : g_build_filename(folder, next, NULL);
  }
  return target;
}

static int write_all(int descriptor, GBytes *bytes) {
  gsize size = 0;
  const char *data = g_bytes_get_data(bytes, &size);
  for (gsize done = 0; done < size;) {
    ssize_t written = write(descriptor, data + done, size - done);
    if (written < 0 && errno != EINTR)
      return errno;
    done += (gsize)MAX(written, 0);
  }
  return 0;
}

static int fill(int descriptor, GBytes *bytes, const struct stat *old) {
  if (old) {
    /* Only root can give a file away, and some file systems have no owners or modes at all. */
    G_GNUC_UNUSED gboolean owned = fchown(descriptor, old->st_uid, old->st_gid) == 0 ||
                                   fchown(descriptor, (uid_t)-1, old->st_gid) == 0;
    fchmod(descriptor, old->st_mode & ACCESSPERMS);
  }
  int code = write_all(descriptor, bytes);
  return code ? code : errno_if(fsync(descriptor) != 0 && errno != EINVAL);
}

/* Gives ENOTSUP where a file cannot be made without a name, or named afterwards. */
static int write_nameless(const char *folder, const char *name, GBytes *bytes,
                          const struct stat *old) {
  int descriptor = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, NEW_FILE_MODE);
  if (descriptor < 0)
    return ENOTSUP;
  int code = fill(descriptor, bytes, old);
  g_autofree char *handle = g_strdup_printf("/proc/self/fd/%d", descriptor);
  if (!code && linkat(AT_FDCWD, handle, AT_FDCWD, name, AT_SYMLINK_FOLLOW) != 0)
    code = ENOTSUP;
  close(descriptor);
  return code;
}

static int write_named(const char *name, GBytes *bytes, const struct stat *old) {
  int descriptor = open(name, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, NEW_FILE_MODE);
  if (descriptor < 0)
    return errno;
  int code = fill(descriptor, bytes, old);
  int closing = errno_if(close(descriptor) != 0);
  return code ? code : closing;
}

static int replace(const char *path, GBytes *bytes, const struct stat *old) {
  g_autofree char *target = follow_links(path);
  g_autofree char *folder = g_path_get_dirname(target);
  g_autofree char *unique = g_uuid_string_random();
  g_autofree char *temporary = g_strdup_printf("%s/.lynxhare-%s", folder, unique);

  int code = write_nameless(folder, temporary, bytes, old);
  if (code == ENOTSUP)
    code = write_named(temporary, bytes, old);
  if (!code)
    code = errno_if(rename(temporary, target) != 0);
  if (code)
    unlink(temporary);
  return code;
}

/* A pipe or a device must stay what it is. */
static int write_through(const char *path, GBytes *bytes) {
  int descriptor = open(path, O_WRONLY | O_CLOEXEC);
  if (descriptor < 0)
    return errno;
  int code = write_all(descriptor, bytes);
  close(descriptor);
  return code;
}

static int write_path(const char *path, GBytes *bytes) {
  struct stat old;
  if (stat(path, &old) != 0)
    return errno == ENOENT ? replace(path, bytes, NULL) : errno;
  if (!S_ISREG(old.st_mode))
    return write_through(path, bytes);
  /* Renaming would get around a file's own write protection. */
  return access(path, W_OK) == 0 ? replace(path, bytes, &old) : errno;
}

static const char *explain(int code) {
  switch (code) {
  case ENOENT:
  case ENOTDIR:
    return _("Its folder does not exist.");
  case EACCES:
  case EPERM:
  case EROFS:
    return _("You do not have permission to write there.");
  case ENOSPC:
  case EDQUOT:
    return _("The disk is full.");
  case EFBIG:
    return _("It is larger than this system allows.");
  case EISDIR:
    return _("That is the name of a folder.");
  default:
    return g_strerror(code);
  }
}

static gboolean refuse(GFile *file, int code, const char *reason, GError **error) {
  g_autofree char *name = g_file_get_parse_name(file);
  g_set_error(error, G_IO_ERROR, code, _("“%s” could not be written. %s"), name, reason);
  return FALSE;
}

gboolean lh_file_write(GFile *file, GBytes *bytes, GError **error) {
  const char *path = g_file_peek_path(file);
  if (path) {
    int code = write_path(path, bytes);
    return code == 0 || refuse(file, g_io_error_from_errno(code), explain(code), error);
  }
  /* A place that only GIO can reach is as safe as its backend makes it. */
  gsize size = 0;
  const char *data = g_bytes_get_data(bytes, &size);
  g_autoptr(GError) failure = NULL;
  return g_file_replace_contents(file, data ? data : "", size, NULL, FALSE, G_FILE_CREATE_NONE,
                                 NULL, NULL, &failure) ||
         refuse(file, failure->code, failure->message, error);
}
