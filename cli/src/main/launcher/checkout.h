/* Whether a checkout needs building: the launcher's is_built, without the cost of running find. */
#include <dirent.h>
#include <fcntl.h>
#include <stdbool.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_newer(int parent, const char *name, struct timespec built) {
  struct stat file;
  if (fstatat(parent, name, &file, AT_SYMLINK_NOFOLLOW) != 0) return true;
  bool newer = file.st_mtim.tv_sec != built.tv_sec ? file.st_mtim.tv_sec > built.tv_sec
                                                   : file.st_mtim.tv_nsec > built.tv_nsec;
  if (newer || !S_ISDIR(file.st_mode)) return newer;
  int folder = openat(parent, name, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  DIR *entries = fdopendir(folder);
  if (!entries) return true;
  for (struct dirent *entry; !newer && (entry = readdir(entries));) {
    newer = entry->d_name[0] != '.' && is_newer(folder, entry->d_name, built);
  }
  closedir(entries);
  return newer;
}

/* The checkout is empty for an installed Kleene. */
static bool is_built(const char *jar, const char *checkout) {
  static const char *const SOURCES[] = {"pom.xml", "engine/pom.xml", "cli/pom.xml",
                                        "engine/src/main", "cli/src/main"};
  if (!*checkout) return true;
  struct stat built;
  int root = open(checkout, O_PATH | O_CLOEXEC);
  bool current = stat(jar, &built) == 0;
  for (size_t i = 0; current && i < sizeof SOURCES / sizeof *SOURCES; i++) {
    current = !is_newer(root, SOURCES[i], built.st_mtim);
  }
  close(root);
  return current;
}
