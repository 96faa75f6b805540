/*
 * Hands a search to the resident JVM, which it starts if there is none. Linux only.
 *
 *   client LAUNCHER JAVA JAR CHECKOUT WORD...
 *
 * CHECKOUT is empty for an installed Kleene. Until the JVM is told to go, nothing has been read or
 * written, so any doubt ends in step_aside(). The protocol is described in Connection.java.
 */
#define _GNU_SOURCE
#include <dirent.h>
#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <sys/un.h>
#include <unistd.h>

#include "checkout.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { TROUBLE = 2, PATIENCE_SECONDS = 5, LONGEST_RUNTIME_DIR = 64, PIPE_MAGIC = 0x50495045 };

static const char ERASE[] = "\r\033[K";

static char *launcher, *java, *jar, *checkout, **words;
static int server = -1;
static char buffer[128 << 10];
static volatile sig_atomic_t shows_progress;

static _Noreturn void fail(const char *message) {
  dprintf(2, "%skleene: %s\n", shows_progress ? ERASE : "", message);
  exit(TROUBLE);
}

/* Has the launcher run the search in a JVM of its own, in place of this process. */
static _Noreturn void step_aside(void) {
  setenv("KLEENE_RESIDENT", "0", 1);
  words[-2] = "sh";
  words[-1] = launcher;
  execv("/bin/sh", words - 2);
  fail("cannot run /bin/sh");
}

static const char *variable(const char *name) {
  const char *value = getenv(name);
  return value ? value : "";
}

/* ---- Finding or starting the JVM ---- */

/* FNV-1a, with the string's final zero. */
static uint64_t hash(uint64_t sum, const char *text) {
  do sum = (sum ^ (unsigned char)*text) * 0x100000001b3;
  while (*text++);
  return sum;
}

/* The locale of the system's error messages, or "" for English. */
static const char *language(void) {
  const char *locale = variable("LC_ALL");
  if (!*locale) locale = variable("LC_MESSAGES");
  if (!*locale) locale = variable("LANG");
  bool english = locale[0] == 'C' || !strcmp(locale, "POSIX") || !strncmp(locale, "en_", 3);
  return english ? "" : locale;
}

/* Each Kleene, Java and choice of what a JVM fixes at its start has a socket of its own. */
static uint64_t socket_number(void) {
  static const char *const FIXED[] = {"KLEENE_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS",
                                      "_JAVA_OPTIONS", "LANGUAGE"};
  uint64_t sum = hash(hash(hash(0xcbf29ce484222325, jar), java), language());
  for (size_t i = 0; i < COUNT(FIXED); i++) sum = hash(sum, variable(FIXED[i]));
  return sum;
}

/* Opens the folder of sockets, which SocketFolder.java finds by the same rule. */
static int open_private_folder(struct sockaddr_un *address) {
  const char *base = variable("XDG_RUNTIME_DIR");
  if (base[0] != '/' || strlen(base) > LONGEST_RUNTIME_DIR) base = "/tmp";
  char *path = address->sun_path;
  int length = sprintf(path, "%s/kleene-%u", base, (unsigned)geteuid());
  mkdir(path, 0700);
  int folder = open(path, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  struct stat found;
  if (fstat(folder, &found) != 0 || found.st_uid != geteuid() || (found.st_mode & 0777) != 0700) {
    step_aside();
  }
  sprintf(path + length, "/%016llx", (unsigned long long)socket_number());
  return folder;
}

static void set_patience(int seconds) {
  struct timeval limit = {.tv_sec = seconds};
  setsockopt(server, SOL_SOCKET, SO_RCVTIMEO, &limit, sizeof limit);
  setsockopt(server, SOL_SOCKET, SO_SNDTIMEO, &limit, sizeof limit);
}

static bool connect_to(const struct sockaddr_un *address) {
  if (server >= 0) close(server);
  server = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  set_patience(PATIENCE_SECONDS);
  if (connect(server, (const struct sockaddr *)address, sizeof *address) == 0) return true;
  if (errno != ENOENT && errno != ECONNREFUSED) step_aside();
  return false;
}

/* Keeps nothing of the caller's: no terminal, descriptor, working directory or blocked signal. */
static _Noreturn void become_server(int folder, int listener, const char *path) {
  setsid();
  /* Clients learn their peer's process id from whoever listened last. */
  listen(listener, SOMAXCONN);
  int nowhere = open("/dev/null", O_WRONLY);
  DIR *open_files = opendir("/proc/self/fd");
  if (!open_files || fchdir(folder) || dup2(listener, 0) < 0 || dup2(nowhere, 1) < 0 ||
      dup2(nowhere, 2) < 0) {
    _exit(TROUBLE);
  }
  for (struct dirent *entry; (entry = readdir(open_files));) {
    if (atoi(entry->d_name) > 2) fcntl(atoi(entry->d_name), F_SETFD, FD_CLOEXEC);
  }
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  signal(SIGTERM, SIG_DFL);
  umask(077);
  execl("/bin/sh", "sh", launcher, "--serve", path, (char *)NULL);
  _exit(TROUBLE);
}

/* The socket listens before the JVM exists, so clients queue there, and see an end if it fails. */
static void start_server(int folder, const struct sockaddr_un *address) {
  for (int tries = 0; flock(folder, LOCK_EX | LOCK_NB) != 0; tries++) {
    if (tries == 1000) step_aside();
    usleep(1000);
  }
  if (!connect_to(address)) {
    int listener = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    unlink(address->sun_path);
    if (bind(listener, (const struct sockaddr *)address, sizeof *address) == 0 &&
        chmod(address->sun_path, 0600) == 0 && listen(listener, SOMAXCONN) == 0 && fork() == 0) {
      become_server(folder, listener, address->sun_path);
    }
    close(listener);
    connect_to(address);
  }
  flock(folder, LOCK_UN);
}

/* ---- Whether the JVM would see and be allowed what this process is ---- */

/* Reads a small file as a string, which is empty if it cannot be read. */
static char *slurp(int folder, const char *name, char *text, size_t size) {
  int file = openat(folder, name, O_RDONLY | O_CLOEXEC);
  ssize_t length = read(file, text, size - 1);
  text[length < 0 ? 0 : length] = 0;
  close(file);
  return text;
}

static bool same_credentials(int self, int other) {
  static const char *const FIELDS[] = {"\nUid:",        "\nGid:",     "\nGroups:", "\nCapEff:",
                                       "\nNoNewPrivs:", "\nSeccomp:", "\nCpus_allowed:"};
  size_t half = sizeof buffer / 2;
  char *ours = slurp(self, "status", buffer, half);
  char *theirs = slurp(other, "status", buffer + half, half);
  for (size_t i = 0; i < COUNT(FIELDS); i++) {
    char *one = strstr(ours, FIELDS[i]), *two = strstr(theirs, FIELDS[i]);
    if (!one || !two || strncmp(one, two, strcspn(one + 1, "\n") + 2)) return false;
  }
  return !strcmp(slurp(self, "attr/current", ours, half), slurp(other, "attr/current", theirs, half));
}

/* Looking at these also fails from within a sandbox that the other process is outside. */
static bool same_view(int self, int other) {
  static const char *const VIEWS[] = {"root", "ns/mnt", "ns/user", "ns/pid", "ns/net"};
  for (size_t i = 0; i < COUNT(VIEWS); i++) {
    struct stat one, two;
    if (fstatat(self, VIEWS[i], &one, 0) || fstatat(other, VIEWS[i], &two, 0) ||
        one.st_dev != two.st_dev || one.st_ino != two.st_ino) {
      return false;
    }
  }
  return true;
}

static bool is_like_this_process(void) {
  struct ucred peer;
  socklen_t size = sizeof peer;
  if (getsockopt(server, SOL_SOCKET, SO_PEERCRED, &peer, &size) || peer.uid != geteuid()) return false;
  char path[32];
  sprintf(path, "/proc/%d", (int)peer.pid);
  int self = open("/proc/self", O_PATH | O_CLOEXEC), other = open(path, O_PATH | O_CLOEXEC);
  return same_credentials(self, other) && same_view(self, other) &&
         getpriority(PRIO_PROCESS, 0) == getpriority(PRIO_PROCESS, (id_t)peer.pid);
}

/* A shared JVM would escape these limits, or else impose them on later searches. */
static bool is_limited(void) {
  static const int LIMITS[] = {RLIMIT_AS, RLIMIT_DATA, RLIMIT_CPU, RLIMIT_FSIZE};
  struct rlimit limit;
  for (size_t i = 0; i < COUNT(LIMITS); i++) {
    if (getrlimit(LIMITS[i], &limit) || limit.rlim_cur != RLIM_INFINITY) return true;
  }
  return getrlimit(RLIMIT_NOFILE, &limit) || limit.rlim_max < 1024;
}

/* Whether /proc numbers processes as getpid does, which in a container it may not. */
static bool is_shown_in_proc(void) {
  char number[32] = "";
  return readlink("/proc/self", number, sizeof number - 1) > 0 && atoi(number) == getpid();
}

/* ---- The conversation ---- */

struct __attribute__((packed)) header {
  char kind;
  uint64_t number;
};

static bool receive(void *bytes, size_t length) {
  for (char *at = bytes; length > 0;) {
    ssize_t got = recv(server, at, length, 0);
    if (got == 0 || (got < 0 && errno != EINTR)) return false;
    if (got > 0) at += got, length -= (size_t)got;
  }
  return true;
}

static bool transmit(const void *bytes, size_t length) {
  for (const char *at = bytes; length > 0;) {
    ssize_t sent = send(server, at, length, MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) return false;
    if (sent > 0) at += sent, length -= (size_t)sent;
  }
  return true;
}

static bool send_frame(char kind, const void *bytes, size_t length) {
  struct header header = {kind, htobe64(length)};
  return transmit(&header, sizeof header) && transmit(bytes, length);
}

/* t for a terminal; p for a pipe and f for a file that the JVM may open for itself; else o. */
static char kind_of(int descriptor) {
  struct stat file;
  struct statfs system;
  int mode = fcntl(descriptor, F_GETFL) & O_ACCMODE;
  if (isatty(descriptor)) return 't';
  if (fstat(descriptor, &file) || mode == (descriptor == 0 ? O_WRONLY : O_RDONLY)) return 'o';
  if (S_ISREG(file.st_mode)) return 'f';
  bool is_pipe = S_ISFIFO(file.st_mode) && !fstatfs(descriptor, &system) && system.f_type == PIPE_MAGIC;
  return is_pipe ? 'p' : 'o';
}

/* Returns the JVM's answer, or zero if it has gone. */
static char offer_search(void) {
  char *text;
  size_t length, count = 0;
  FILE *request = open_memstream(&text, &length);
  if (!request) step_aside();
  while (words[count]) count++;
  fprintf(request, "%d%c%c%c%c%c%lld%c%zu", (int)getpid(), 0, kind_of(0), kind_of(1), kind_of(2), 0,
          (long long)lseek(0, 0, SEEK_CUR), 0, count);
  for (char **word = words; *word; word++) fprintf(request, "%c%s", 0, *word);
  for (char **entry = environ; *entry; entry++) fprintf(request, "%c%s", 0, *entry);
  if (fclose(request)) step_aside();
  struct header answer;
  errno = 0;
  bool answered = send_frame('R', text, length) && receive(&answer, sizeof answer);
  if (!answered && errno == EAGAIN) step_aside();
  free(text);
  return answered ? answer.kind : 0;
}

/* Reports a read or write: the bytes that were read, or the system's words for its failure. */
static void report(int descriptor, ssize_t length) {
  if (length >= 0) {
    send_frame((char)('0' + descriptor), buffer, (size_t)length);
    return;
  }
  int cause = errno;
  setlocale(LC_ALL, "");
  send_frame((char)('a' + descriptor), strerror(cause), strlen(strerror(cause)));
}

static bool relay_write(int descriptor, size_t length) {
  if (length > sizeof buffer || !receive(buffer, length)) return false;
  size_t prefix = strlen(ERASE);
  bool erases = descriptor == 2 && length >= prefix && !memcmp(buffer, ERASE, prefix);
  if (erases && length > prefix) shows_progress = true;
  ssize_t written = 0;
  for (size_t at = 0; at < length && written >= 0; at += (size_t)written) {
    written = write(descriptor, buffer + at, length - at);
  }
  if (erases && length == prefix) shows_progress = false;
  report(descriptor, written < 0 ? -1 : 0);
  return true;
}

static void end_by_signal(int number) {
  if (shows_progress && write(2, ERASE, sizeof ERASE - 1) < 0) shows_progress = false;
  raise(number);
}

static void handle_signals(void) {
  static const int ENDING[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
  struct sigaction old, action = {.sa_handler = end_by_signal, .sa_flags = (int)SA_RESETHAND};
  for (size_t i = 0; i < COUNT(ENDING); i++) {
    if (!sigaction(ENDING[i], NULL, &old) && old.sa_handler != SIG_IGN) sigaction(ENDING[i], &action, NULL);
  }
  /* As in a JVM, these become a failed write. */
  signal(SIGPIPE, SIG_IGN);
  signal(SIGXFSZ, SIG_IGN);
}

/* Reads and writes as the JVM asks. A read that is waiting for input holds up no write. */
static _Noreturn void serve_search(void) {
  size_t wanted = 0;
  while (true) {
    struct pollfd ready[] = {{.fd = server, .events = POLLIN}, {.fd = wanted ? 0 : -1, .events = POLLIN}};
    if (poll(ready, COUNT(ready), -1) < 0) continue;
    if (!ready[0].revents) {
      report(0, read(0, buffer, wanted < sizeof buffer ? wanted : sizeof buffer));
      wanted = 0;
      continue;
    }
    struct header order;
    if (!receive(&order, sizeof order)) break;
    uint64_t number = be64toh(order.number);
    if (order.kind == 'X') exit((int)number);
    else if (order.kind == 'S') lseek(0, (off_t)number, SEEK_SET);
    else if (order.kind == '0') wanted = number;
    else if (!relay_write(order.kind == '1' ? 1 : 2, number)) break;
  }
  fail("the resident JVM ended before the search did");
}

int main(int count, char **arguments) {
  if (count < 6) fail("this client is for the launcher to run");
  launcher = arguments[1], java = arguments[2], jar = arguments[3], checkout = arguments[4];
  words = arguments + 5;
  if (java[0] != '/' || is_limited() || !is_shown_in_proc() || !is_built(jar, checkout)) step_aside();

  struct sockaddr_un address = {.sun_family = AF_UNIX};
  int folder = open_private_folder(&address);
  /* A JVM that is leaving hangs up without an answer, and the second try starts another. */
  char answer = 0;
  bool started = false;
  for (int tries = 0; tries < 2 && !answer && !started; tries++) {
    started = !connect_to(&address);
    if (started) start_server(folder, &address);
    if (!is_like_this_process()) step_aside();
    answer = offer_search();
  }
  if (answer != 'A') step_aside();
  set_patience(0);
  if (!send_frame('G', "", 0)) step_aside();
  handle_signals();
  serve_search();
}
