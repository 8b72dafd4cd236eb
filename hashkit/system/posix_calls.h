/* The POSIX calls on files, declared as symbols.h describes. */
#ifndef HKI_POSIX_CALLS_H
#define HKI_POSIX_CALLS_H

#include <errno.h>
#include <stdio.h>

#include "pages.h"

#ifdef __GLIBC__
typedef unsigned hki_mode;
#else
#include <sys/stat.h>
typedef mode_t hki_mode;
#endif

HKI_EXTERN int hki_fileno(FILE *stream) HKI_SYMBOL("fileno");
HKI_EXTERN FILE *hki_fdopen(int file, const char *mode) HKI_SYMBOL("fdopen");
HKI_EXTERN int hki_close(int file) HKI_SYMBOL("close");
HKI_EXTERN int hki_fsync(int file) HKI_SYMBOL("fsync");
HKI_EXTERN int hki_fcntl(int file, int command, ...) HKI_SYMBOL("fcntl");
HKI_EXTERN int hki_fchmod(int file, hki_mode mode) HKI_SYMBOL("fchmod");
HKI_EXTERN int hki_fchown(int file, unsigned owner, unsigned group) HKI_SYMBOL("fchown");
HKI_EXTERN ptrdiff_t hki_readlink(const char *path, char *target, size_t size) HKI_SYMBOL("readlink");

/* These are the same on all such systems, but the last, which only macOS has. */
enum {
    HKI_S_IFMT = 0170000,
    HKI_S_IFDIR = 0040000,
    HKI_S_IFREG = 0100000,
    HKI_F_SETFD = 2,
    HKI_FD_CLOEXEC = 1,
    HKI_F_FULLFSYNC = 51
};

#if defined(__APPLE__)
#define HKI_O_CLOEXEC 0x1000000
#elif defined(__FreeBSD__)
#define HKI_O_CLOEXEC 0x100000
#elif HKI_LINUX && !defined(__ANDROID__) && !defined(__alpha__) && !defined(__hppa__) && !defined(__sparc__)
#define HKI_O_CLOEXEC 0x80000
#endif

#ifdef HKI_O_CLOEXEC
HKI_EXTERN int hki_mkostemps(char *pattern, int suffix_length, int flags)
    HKI_SYMBOL(HKI_LARGE_FILES("mkostemps"));
#else
HKI_EXTERN int hki_mkstemps(char *pattern, int suffix_length) HKI_SYMBOL("mkstemps");
#endif

#if HKI_LINUX
HKI_EXTERN ptrdiff_t hki_getxattr(const char *path, const char *name, void *value, size_t size)
    HKI_SYMBOL("getxattr");
HKI_EXTERN int hki_fsetxattr(int file, const char *name, const void *value, size_t size, int flags)
    HKI_SYMBOL("fsetxattr");
HKI_EXTERN int hki_fremovexattr(int file, const char *name) HKI_SYMBOL("fremovexattr");
#endif

/* Only statx has one layout on every processor. Some containers refuse it, so stat is declared too where its
 * layout is known. Before statx, releases included <sys/stat.h>. */
#if HKI_LINUX && defined(__GLIBC__) && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 228
#define HKI_HAS_STATX 1

struct statx;
HKI_EXTERN int hki_statx(int directory, const char *path, int flags, unsigned wanted, struct statx *result)
    HKI_SYMBOL("statx");

enum {
    HKI_AT_FDCWD = -100,
    HKI_STATX_TYPE_MODE_GID = 0x13
};

typedef struct {
    uint32_t before[6], group;
    uint16_t mode;
    uint64_t after[28];
} hki_statx_result;

#if defined(__x86_64__) || defined(__s390x__) || defined(__powerpc64__)
#define HKI_STAT_MODE_WORD 6
#elif defined(__i386__) || defined(__arm__) || defined(__aarch64__) || defined(__riscv)
#define HKI_STAT_MODE_WORD 4
#endif

#ifdef HKI_STAT_MODE_WORD
#define HKI_STAT_GROUP_WORD (HKI_STAT_MODE_WORD == 6 ? 8 : 7)
struct stat64;
HKI_EXTERN int hki_stat64(const char *path, struct stat64 *result) HKI_SYMBOL("stat64");
#endif

#else
#define HKI_HAS_STATX 0
#ifdef __GLIBC__
#include <sys/stat.h>
#endif
#endif

#endif
