/* What a save does when the system refuses, and what it asks of it. Each call is wrapped by the linker. This
 * is also built as if for macOS, and for a system of which nothing is known. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/xattr.h>

#define HKI_SEEDS 1
#include "files/squares.h"

#define HK_SET names, hk_str
#define HK_FILES
#include "hashkit.h"

#define HK_SET addresses, const char *
#define HK_EQUAL hk_equal_pointer
#define HK_FILES
#include "hashkit.h"

/* An error is 0 for the real call. */
typedef struct {
    int statx_error, stat_error, chown_error, list_error, full_sync_error, directory_sync_error;
    size_t syncs, full_syncs, inheritable;
    unsigned widest_draft; /* before it was given its permissions */
    int advice;
    size_t advice_calls;
} mock_system;

static mock_system mock;
static const squares empty;

static int fail_with(int error)
{
    errno = error;
    return -1;
}

#define WRAP(name, error, parameters, arguments)                          \
    int __real_##name parameters;                                         \
    int __wrap_##name parameters                                          \
    {                                                                     \
        return (error) != 0 ? fail_with(error) : __real_##name arguments; \
    }

/* NOLINTBEGIN(bugprone-macro-parentheses) */
WRAP(statx, mock.statx_error, (int at, const char *path, int flags, unsigned wanted, struct statx *result),
     (at, path, flags, wanted, result))
WRAP(stat64, mock.stat_error, (const char *path, struct stat64 *result), (path, result))
WRAP(fchown, mock.chown_error, (int file, uid_t owner, gid_t group), (file, owner, group))
WRAP(fsetxattr, mock.list_error, (int file, const char *name, const void *value, size_t size, int flags),
     (file, name, value, size, flags))
/* NOLINTEND(bugprone-macro-parentheses) */

int __real_fcntl(int file, int command, ...);
int __real_mkostemps(char *pattern, int suffix_length, int flags);
int __real_fchmod(int file, mode_t mode);

int __wrap_fchmod(int file, mode_t mode)
{
    struct stat about;
    CHECK(fstat(file, &about) == 0 && about.st_size == 0);
    mock.widest_draft |= about.st_mode & 0777;
    return __real_fchmod(file, mode);
}

int __wrap_fsync(int file)
{
    struct stat about;
    CHECK(fstat(file, &about) == 0);
    mock.syncs++;
    mock.inheritable += (__real_fcntl(file, F_GETFD) & FD_CLOEXEC) == 0;
    return S_ISDIR(about.st_mode) && mock.directory_sync_error != 0 ? fail_with(mock.directory_sync_error)
                                                                    : 0;
}

/* The numbers are those of macOS's <sys/fcntl.h>. */
int __wrap_fcntl(int file, int command, ...)
{
    if (command == 51) {
        mock.full_syncs++;
        mock.inheritable += (__real_fcntl(file, F_GETFD) & FD_CLOEXEC) == 0;
        return mock.full_sync_error != 0 ? fail_with(mock.full_sync_error) : 0;
    }
    va_list arguments;
    va_start(arguments, command);
    const int flags = va_arg(arguments, int);
    va_end(arguments);
    return __real_fcntl(file, command, flags);
}

int __wrap_mkostemps(char *pattern, int suffix_length, int flags)
{
#ifdef __APPLE__
    flags = flags == 0x1000000 ? O_CLOEXEC : 0;
#endif
    return __real_mkostemps(pattern, suffix_length, flags);
}

int __wrap_madvise(void *address, size_t length, int advice)
{
    CHECK((uintptr_t)address % 4096 == 0 && length != 0);
    mock.advice = advice;
    mock.advice_calls++;
    return fail_with(EINVAL);
}

static void start_with_file(mode_t mode)
{
    mock = (mock_system){0};
    enter_new_directory();
    CHECK(hk_file_replace("table", "old", 3) == HK_FILE_OK && chmod("table", mode) == 0);
}

static struct stat about_file(void)
{
    struct stat about;
    CHECK(stat("table", &about) == 0);
    return about;
}

TEST(faults, a_draft_is_private_from_the_start_and_never_inherited)
{
    const mode_t usual = umask(0);
    start_with_file(0640);
    CHECK_EQ(squares_save_path(&empty, "table"), HK_FILE_OK);
    umask(usual);
    CHECK(mock.widest_draft == 0600 && (about_file().st_mode & 0777) == 0640);
    CHECK(mock.syncs + mock.full_syncs == 4 && mock.inheritable == 0);
    CHECK_EQ(remove_directory(), 1);
}

TEST(faults, a_directory_that_cannot_be_synced_is_no_failure)
{
    const int errors[] = {EBADF, EINVAL, EIO};
    start_with_file(0600);
    mock.full_sync_error = ENOTSUP;
    for (size_t i = 0; i < COUNT_OF(errors); i++) {
        mock.directory_sync_error = errors[i];
        CHECK_EQ(squares_save_path(&empty, "table"), errors[i] == EIO ? HK_FILE_IO : HK_FILE_OK);
    }
    CHECK_EQ(remove_directory(), 1);
}

/* Only root can give a file any group. */
TEST(faults, another_group_gains_nothing)
{
    const mode_t cases[][2] = {{0664, 0644}, {0640, 0600}, {0604, 0600}};
    for (size_t i = 0; i < COUNT_OF(cases) && geteuid() == 0; i++) {
        start_with_file(cases[i][0]);
        CHECK(chown("table", 0, 12345) == 0 && squares_save_path(&empty, "table") == HK_FILE_OK);
        CHECK(about_file().st_gid == 12345 && (about_file().st_mode & 0777) == cases[i][0]);
        mock.chown_error = EPERM;
        CHECK(squares_save_path(&empty, "table") == HK_FILE_OK &&
              (about_file().st_mode & 0777) == cases[i][1]);
        CHECK_EQ(remove_directory(), 1);
    }
}

#ifdef __APPLE__
TEST(faults, macos_flushes_the_drive)
{
    start_with_file(0600);
    CHECK(mock.full_syncs == 2 && mock.syncs == 0);
    mock.full_sync_error = ENOTSUP;
    CHECK(hk_file_replace("table", "new", 3) == HK_FILE_OK && mock.syncs == 2);
    mock.full_sync_error = EIO;
    CHECK(squares_save_path(&empty, "table") == HK_FILE_IO && errno == EIO && about_file().st_size == 3);
    CHECK_EQ(remove_directory(), 1);
}
#endif

#ifdef __linux__

TEST(faults, only_enoent_means_absent)
{
    start_with_file(0600);
    CHECK(symlink("table", "link") == 0);
    const int errors[] = {EACCES, EIO, EPERM};
    for (size_t i = 0; i < COUNT_OF(errors); i++) {
        hk_file_mapping mapping;
        mock.statx_error = mock.stat_error = errors[i];
        CHECK(squares_save_path(&empty, "link") == HK_FILE_IO && errno == errors[i]);
        CHECK(hk_file_map(&mapping, "table") == HK_FILE_IO && errno == errors[i]);
    }
    mock.stat_error = 0;
    CHECK_EQ(about_file().st_size, 3);

    /* As in a container that does not know statx. */
    CHECK(squares_save_path(&empty, "link") == HK_FILE_OK && (about_file().st_mode & 0777) == 0600);
    CHECK(squares_save_path(&empty, "new") == HK_FILE_OK && size_at("table") == 0);
    CHECK(mkfifo("pipe", 0600) == 0 && squares_save_path(&empty, "pipe") == HK_FILE_IO && errno == EINVAL);
    CHECK_EQ(remove_directory(), 4);
}

/* Linux's form of user::rw-, user:12345:rw-, group::---, mask::rw-, other::---. The mode is then 0660. */
static const uint8_t list[] = {2, 0,  0,   0,   1,   0,   6,  0, 255, 255, 255, 255, 2,   0,  6,
                               0, 57, 48,  0,   0,   4,   0,  0, 0,   255, 255, 255, 255, 16, 0,
                               6, 0,  255, 255, 255, 255, 32, 0, 0,   0,   255, 255, 255, 255};

static bool has_list(void)
{
    uint8_t found[sizeof list];
    return getxattr("table", "system.posix_acl_access", found, sizeof found) == sizeof found &&
           memcmp(found, list, sizeof list) == 0;
}

TEST(faults, an_access_list_is_kept_and_none_is_gained)
{
    start_with_file(0660);
    if (setxattr(".", "system.posix_acl_default", list, sizeof list, 0) != 0) {
        CHECK(errno == ENOTSUP && puts("skipped: /tmp has no access lists") >= 0 && remove_directory() == 1);
        return;
    }
    CHECK(squares_save_path(&empty, "table") == HK_FILE_OK && !has_list());
    CHECK(removexattr(".", "system.posix_acl_default") == 0);
    CHECK(setxattr("table", "system.posix_acl_access", list, sizeof list, 0) == 0);
    CHECK(squares_save_path(&empty, "table") == HK_FILE_OK && has_list());
    mock.list_error = ENOSPC;
    CHECK(squares_save_path(&empty, "table") == HK_FILE_OK && (about_file().st_mode & 0777) == 0600);
    CHECK_EQ(remove_directory(), 1);
}

TEST(faults, only_a_pass_over_a_mapped_file_reads_ahead)
{
    start_with_file(0600);
    squares table = squares_below(200000);
    const saved file = squares_saved(&table);
    squares_view view;
    squares_entry entry;
    CHECK_EQ(squares_save_path(&table, "table"), HK_FILE_OK);
    squares_destroy(&table);

    hki_has_mapped_file = mock.advice_calls = 0;
    CHECK_EQ(squares_view_open(&view, file.bytes, file.length), HK_FILE_OK);
    CHECK(squares_view_check(&view) == HK_FILE_OK && squares_view_at(&view, 0, &entry) &&
          mock.advice_calls == 0);
    free(file.bytes);

    hk_file_mapping mapping;
    errno = EDOM;
    CHECK_EQ(hk_file_map(&mapping, "table"), HK_FILE_OK);
    CHECK_EQ(squares_view_open(&view, mapping.bytes, mapping.length), HK_FILE_OK);
    CHECK(squares_view_get(&view, 7, NULL) && mock.advice == MADV_RANDOM && mock.advice_calls == 1);
    CHECK(squares_view_check(&view) == HK_FILE_OK && mock.advice == MADV_RANDOM && mock.advice_calls == 3);
    for (size_t number = 1000; squares_view_at(&view, number, &entry); number++)
        continue;
    CHECK(mock.advice == MADV_NORMAL && mock.advice_calls == 4 && errno == EDOM);
    hk_file_unmap(&mapping);
    CHECK_EQ(remove_directory(), 1);
}

#endif

/* The two collide under the only seed that this file has. */
TEST(faults, distinct_keys_are_never_called_duplicates)
{
    uint8_t keys[2][8];
    names table = {0};
    for (size_t i = 0; i < 2; i++) {
        hki_write_number(keys[i], UINT64_C(147422398) ^ (0 - (uint64_t)i), 8);
        CHECK(names_insert(&table, (hk_str){(char *)keys[i], 8}).inserted);
    }
    FILE *const stream = new_stream();
    CHECK(names_save(&table, stream) == HK_FILE_TOO_LARGE && ftell(stream) == 0);
    fclose(stream);
    names_destroy(&table);
}

/* Each is the empty string. The second count is more than a part has room for. */
TEST(faults, true_duplicates_are_found_under_the_first_seed)
{
    static const char zeros[20000];
    FILE *const stream = new_stream();
    for (size_t count = 2; count <= sizeof zeros; count *= sizeof zeros / 2) {
        addresses table = {0};
        for (size_t i = 0; i < count; i++)
            CHECK(addresses_insert(&table, zeros + i).inserted);
        CHECK_EQ(addresses_save(&table, stream), HK_FILE_DUPLICATE);
        addresses_destroy(&table);
    }
    fclose(stream);
}
