/*
 * The native half of SystemCalls.java, which says what each function does. Linux only.
 * A name arrives as bytes with no final zero.
 */
#define _GNU_SOURCE
#define _FILE_OFFSET_BITS 64
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <jni.h>
#include <limits.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <unistd.h>

#define NATIVE(type, name, ...) \
  JNIEXPORT type JNICALL Java_dev_kleene_cli_command_SystemCalls_##name(JNIEnv *jvm, jclass class, ##__VA_ARGS__)

/* A name that is too long, or leaves no room for a suffix, becomes empty, which names nothing. */
static const char *terminated(JNIEnv *jvm, jbyteArray name, char text[PATH_MAX]) {
  jsize length = (*jvm)->GetArrayLength(jvm, name);
  if (length >= PATH_MAX - 8) length = 0;
  (*jvm)->GetByteArrayRegion(jvm, name, 0, length, (jbyte *)text);
  text[length] = 0;
  return text;
}

NATIVE(jint, open, jbyteArray path, jboolean is_directory) {
  char text[PATH_MAX];
  if (!*terminated(jvm, path, text)) return -1;
  /* This refuses a directory that can be listed but not entered, whose every entry is an error. */
  return open(is_directory ? strcat(text, "/.") : text, O_RDONLY | O_CLOEXEC);
}

NATIVE(jboolean, isWorkingDirectory, jbyteArray path) {
  char text[PATH_MAX], real[PATH_MAX];
  return getcwd(real, sizeof real) && !strcmp(real, terminated(jvm, path, text));
}

NATIVE(void, close, jint descriptor) { close(descriptor); }

/* ---- Directories ---- */

/* What getdents64 writes. */
struct entry {
  unsigned long long inode, next;
  unsigned short size;
  unsigned char type;
  char name[];
};

enum { ROOM_FOR_ENTRIES = 32 << 10, MOST_ENTRY_BYTES = 1 << 30 };

/* Returns all of a directory's entries, to be freed, or null. */
static char *read_entries(int directory, size_t *length) {
  char *entries = NULL;
  for (size_t capacity = 0; capacity <= MOST_ENTRY_BYTES;) {
    if (capacity - *length < ROOM_FOR_ENTRIES) {
      char *larger = realloc(entries, capacity = capacity ? 2 * capacity : 2 * ROOM_FOR_ENTRIES);
      if (!larger) break;
      entries = larger;
    }
    long got = syscall(SYS_getdents64, directory, entries + *length, capacity - *length);
    if (got == 0) return entries;
    if (got < 0) break;
    *length += (size_t)got;
  }
  free(entries);
  return NULL;
}

static int by_name(const void *one, const void *other) {
  return strcmp((*(struct entry *const *)one)->name, (*(struct entry *const *)other)->name);
}

NATIVE(jbyteArray, list, jint directory) {
  size_t length = 0, count = 0, used = 0;
  char *entries = read_entries(directory, &length);
  /* An entry is larger than a pointer, and than what is written for it. */
  struct entry **sorted = entries ? malloc(length + 1) : NULL;
  char *text = sorted ? malloc(length + 1) : NULL;
  jbyteArray listing = NULL;
  if (text) {
    for (struct entry *entry = (void *)entries; (char *)entry < entries + length;
         entry = (void *)((char *)entry + entry->size)) {
      if (strcmp(entry->name, ".") && strcmp(entry->name, "..")) sorted[count++] = entry;
    }
    qsort(sorted, count, sizeof *sorted, by_name);
    for (size_t i = 0; i < count; i++) {
      text[used++] = sorted[i]->type == DT_REG ? 'f' : '?';
      used = (size_t)(stpcpy(text + used, sorted[i]->name) - text) + 1;
    }
    listing = (*jvm)->NewByteArray(jvm, (jsize)used);
    if (listing) (*jvm)->SetByteArrayRegion(jvm, listing, 0, (jsize)used, (jbyte *)text);
  }
  free(entries);
  free(sorted);
  free(text);
  return listing;
}

NATIVE(jlong, sizeOfRegularFile, jint directory, jbyteArray name, jlong except_inode) {
  char text[PATH_MAX];
  struct stat file;
  bool found = fstatat(directory, terminated(jvm, name, text), &file, AT_SYMLINK_NOFOLLOW) == 0;
  return found && S_ISREG(file.st_mode) && (jlong)file.st_ino != except_inode ? file.st_size : -1;
}

/* ---- Reading ---- */

/* Pinning an array holds up the collector, and so every search: only for a read that cannot wait. */
static ssize_t read_cached(JNIEnv *jvm, int file, jbyteArray bytes, int from, int length, off_t position) {
  ssize_t got = 0;
#ifdef RWF_NOWAIT
  char *pinned = (*jvm)->GetPrimitiveArrayCritical(jvm, bytes, NULL);
  if (pinned) {
    got = preadv2(file, &(struct iovec){pinned + from, (size_t)length}, 1, position, RWF_NOWAIT);
    (*jvm)->ReleasePrimitiveArrayCritical(jvm, bytes, pinned, 0);
  }
#endif
  return got < 0 ? 0 : got;
}

/* Returns minus the error's number if it fails. */
static ssize_t read_by_copy(JNIEnv *jvm, int file, jbyteArray bytes, int from, int length, off_t position) {
  jbyte *copy = malloc((size_t)length);
  if (!copy) return -ENOMEM;
  ssize_t got;
  do got = position < 0 ? read(file, copy, (size_t)length) : pread(file, copy, (size_t)length, position);
  while (got < 0 && errno == EINTR);
  if (got < 0) got = -errno;
  else (*jvm)->SetByteArrayRegion(jvm, bytes, from, (jsize)got, copy);
  free(copy);
  return got;
}

NATIVE(jint, read, jint file, jbyteArray bytes, jint from, jint length, jlong position, jlong expected) {
  int got = (int)read_cached(jvm, file, bytes, from, length, position);
  /* Only a read that may wait can tell the end of a file from the end of its cached part. */
  if (got == length || (got > 0 && got == expected) || (*jvm)->ExceptionCheck(jvm)) return got;
  int more = (int)read_by_copy(jvm, file, bytes, from + got, length - got, position < 0 ? -1 : position + got);
  if (more >= 0) return got + more;
  /* What came before a fault is searched first; the next read meets it again. */
  jclass failure = got > 0 ? NULL : (*jvm)->FindClass(jvm, "java/io/IOException");
  if (failure) (*jvm)->ThrowNew(jvm, failure, strerror(-more));
  return got;
}

/* ---- Scanning ---- */

NATIVE(jint, lengthBeforeZero, jbyteArray bytes, jint from, jint length) {
  char *pinned = (*jvm)->GetPrimitiveArrayCritical(jvm, bytes, NULL);
  if (!pinned) return 0;
  size_t before = strnlen(pinned + from, (size_t)length);
  (*jvm)->ReleasePrimitiveArrayCritical(jvm, bytes, pinned, JNI_ABORT);
  return (jint)before;
}

typedef signed char lanes __attribute__((vector_size(16)));
typedef unsigned char counters __attribute__((vector_size(16)));

NATIVE(jint, occurrences, jbyteArray bytes, jint from, jint length, jbyte value) {
  jbyte *pinned = (*jvm)->GetPrimitiveArrayCritical(jvm, bytes, NULL);
  if (!pinned) return 0;
  jint count = 0;
  const jbyte *at = pinned + from, *end = at + length;
  while (end - at >= (int)sizeof(lanes)) {
    counters found = {0};
    /* A lane that is equal compares as -1, and a counter holds no more than UCHAR_MAX. */
    for (int i = 0; i < UCHAR_MAX && end - at >= (int)sizeof(lanes); i++, at += sizeof(lanes)) {
      lanes some;
      memcpy(&some, at, sizeof some);
      found -= (counters)(some == value);
    }
    for (size_t i = 0; i < sizeof found; i++) count += found[i];
  }
  while (at < end) count += *at++ == value;
  (*jvm)->ReleasePrimitiveArrayCritical(jvm, bytes, pinned, JNI_ABORT);
  return count;
}

/* ---- The process ---- */

NATIVE(void, restoreSignals) {
  static const int ENDING[] = {SIGINT, SIGTERM, SIGHUP};
  for (size_t i = 0; i < sizeof ENDING / sizeof *ENDING; i++) {
    struct sigaction old;
    if (!sigaction(ENDING[i], NULL, &old) && old.sa_handler != SIG_IGN) signal(ENDING[i], SIG_DFL);
  }
}

NATIVE(void, exit, jint status) { _exit(status); }
