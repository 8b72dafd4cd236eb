/* Files by name on a POSIX system; windows_files.h has the same interface. A function that fails sets errno.
 *
 * A file is replaced by way of a draft in its own directory, since a rename cannot leave a file system. */
#ifndef HKI_POSIX_FILES_H
#define HKI_POSIX_FILES_H

#include "permissions.h"

typedef struct {
    FILE *stream;
    char *target; /* the path, after any links */
    char *path;
    size_t directory_length; /* in both */
} hki_draft;

/* Where fopen has no "e", another thread may start a program before the second call. */
HKI_INLINE FILE *hki_open_stream(const char *path, bool is_new)
{
#if HKI_LINUX || defined(__APPLE__) || defined(__FreeBSD__) || defined(__NetBSD__) || defined(__OpenBSD__)
    FILE *const stream = fopen(path, is_new ? "wbxe" : "rbe");
#else
    FILE *const stream = fopen(path, is_new ? "wbx" : "rb");
#endif
    if (!HKI_LINUX && stream != NULL)
        (void)hki_fcntl(hki_fileno(stream), HKI_F_SETFD, HKI_FD_CLOEXEC);
    return stream;
}

/* Creates a file for its owner alone, and changes the six characters before the path's ".tmp". */
HKI_INLINE FILE *hki_create_private(char *path)
{
    const size_t suffix = sizeof ".tmp" - 1;
    memset(path + strlen(path) - suffix - 6, 'X', 6);
#ifdef HKI_O_CLOEXEC
    const int file = hki_mkostemps(path, (int)suffix, HKI_O_CLOEXEC);
#else
    const int file = hki_mkstemps(path, (int)suffix);
    if (file >= 0)
        (void)hki_fcntl(file, HKI_F_SETFD, HKI_FD_CLOEXEC);
#endif
    FILE *const stream = file >= 0 ? hki_fdopen(file, "wb") : NULL;
    if (stream == NULL && file >= 0) {
        const int cause = errno;
        (void)hki_close(file);
        (void)remove(path);
        errno = cause;
    }
    return stream;
}

/* The length of the path up to its last slash, with that. */
HKI_INLINE size_t hki_directory_length(const char *path)
{
    const char *const slash = strrchr(path, '/');
    return slash != NULL ? (size_t)(slash - path) + 1 : 0;
}

/* From malloc: the first `length` characters of the path, and then the name. */
HKI_INLINE char *hki_join_path(const char *path, size_t length, const char *name)
{
    const size_t name_size = strlen(name) + 1;
    char *const joined = (char *)malloc(length + name_size);
    if (joined != NULL) {
        memcpy(joined, path, length);
        memcpy(joined + length, name, name_size);
    }
    return joined;
}

/* Links are followed one at a time, since the last may lead to a file that does not exist yet. Each is
 * examined after it is read, in case it has only just appeared. */
HKI_INLINE bool hki_find_target(hki_draft *draft, hki_access *access)
{
    char link[4096];
    for (unsigned links = 0;; links++) {
        const ptrdiff_t length = hki_readlink(draft->target, link, sizeof link);
        if ((length < 0 && errno != EINVAL && errno != ENOENT) || !hki_examine(draft->target, access))
            return false;
        if (length <= 0)
            return true;
        if (links == 40 || (size_t)length == sizeof link) {
            errno = links == 40 ? ELOOP : ENAMETOOLONG;
            return false;
        }
        link[length] = '\0';
        char *const next =
            hki_join_path(draft->target, *link == '/' ? 0 : hki_directory_length(draft->target), link);
        if (next == NULL)
            return false;
        free(draft->target);
        draft->target = next;
    }
}

/* Opens the stream, under a name that ends in ".tmp". Whatever the result, the draft must be ended. */
HKI_INLINE bool hki_draft_start(hki_draft *draft, const char *path, const char *name)
{
    hki_access old;
    memset(draft, 0, sizeof *draft);
    draft->target = hki_join_path(path, 0, path);
    if (draft->target == NULL || !hki_find_target(draft, &old))
        return false;
    draft->directory_length = hki_directory_length(draft->target);
    draft->path = hki_join_path(draft->target, draft->directory_length, name);
    if (draft->path == NULL)
        return false;
    /* A file that is new gets what the umask and its directory give any other. */
    draft->stream = old.mode != 0 ? hki_create_private(draft->path) : hki_open_stream(draft->path, true);
    if (draft->stream != NULL && old.mode != 0)
        hki_inherit_access(hki_fileno(draft->stream), draft->path, draft->target, old);
    return draft->stream != NULL;
}

/* On macOS, fsync leaves the bytes in the drive's cache. Not all of its file systems have the other call. */
HKI_INLINE bool hki_sync_stream(FILE *stream)
{
#ifdef __APPLE__
    if (hki_fcntl(hki_fileno(stream), HKI_F_FULLFSYNC) == 0)
        return true;
    if (errno == EIO || errno == ENOSPC)
        return false;
#endif
    return hki_fsync(hki_fileno(stream)) == 0;
}

/* The stream is closed. */
HKI_INLINE bool hki_draft_rename(const hki_draft *draft)
{
    return rename(draft->path, draft->target) == 0;
}

/* Makes the rename last. Some directories cannot be read, and some systems cannot sync one. */
HKI_INLINE bool hki_draft_settle(hki_draft *draft)
{
    memcpy(draft->path + draft->directory_length, ".", sizeof ".");
    FILE *const directory = hki_open_stream(draft->path, false);
    if (directory == NULL)
        return errno == EACCES;
    const bool is_synced = hki_sync_stream(directory) || errno == EINVAL || errno == EBADF;
    const int cause = errno;
    (void)fclose(directory);
    errno = cause;
    return is_synced;
}

HKI_INLINE void hki_draft_end(hki_draft *draft, bool must_remove)
{
    if (must_remove)
        (void)remove(draft->path);
    free(draft->path);
    free(draft->target);
}

HKI_INLINE FILE *hki_open_to_map(const char *path)
{
    hki_access access;
    return hki_examine(path, &access) ? hki_open_stream(path, false) : NULL;
}

/* Negative on failure. */
HKI_INLINE int64_t hki_length_of(FILE *stream)
{
    return fseek(stream, 0, SEEK_END) == 0 ? ftell(stream) : -1;
}

HKI_INLINE const void *hki_map_stream(FILE *stream, size_t length)
{
    return hki_mapped_or_null(hki_mmap(NULL, length, HKI_PROT_READ, HKI_MAP_SHARED, hki_fileno(stream), 0));
}

HKI_INLINE void hki_unmap_stream(const void *bytes, size_t length)
{
    (void)hki_munmap((void *)(uintptr_t)bytes, length); /* NOLINT(performance-no-int-to-ptr) */
}

#endif
