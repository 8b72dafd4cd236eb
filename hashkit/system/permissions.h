/* What a POSIX file is and who may use it, and giving its replacement the same access or less. */
#ifndef HKI_PERMISSIONS_H
#define HKI_PERMISSIONS_H

#include "posix_calls.h"

typedef struct {
    unsigned mode; /* its type and permissions; 0 if there is no such file */
    unsigned group;
} hki_access;

HKI_INLINE bool hki_stat(const char *path, hki_access *access)
{
#if HKI_HAS_STATX
    /* Zeros, since MemorySanitizer does not see these calls write. */
    union {
        hki_statx_result extended;
        uint32_t words[sizeof(hki_statx_result) / sizeof(uint32_t)];
    } result;
    memset(&result, 0, sizeof result);
    if (hki_statx(HKI_AT_FDCWD, path, 0, HKI_STATX_TYPE_MODE_GID, (struct statx *)(void *)&result) == 0) {
        access->mode = result.extended.mode;
        access->group = result.extended.group;
        return true;
    }
#ifdef HKI_STAT_MODE_WORD
    if ((errno == EPERM || errno == ENOSYS) && hki_stat64(path, (struct stat64 *)(void *)&result) == 0) {
        access->mode = result.words[HKI_STAT_MODE_WORD];
        access->group = result.words[HKI_STAT_GROUP_WORD];
        return true;
    }
#endif
    return false;
#else
    struct stat result;
    if (stat(path, &result) != 0)
        return false;
    access->mode = (unsigned)result.st_mode;
    access->group = (unsigned)result.st_gid;
    return true;
#endif
}

/* True for a regular file, and where there is surely none. A device or a pipe must be neither replaced nor
 * waited for, and a link that the system will not follow must not be followed by hand. */
HKI_INLINE bool hki_examine(const char *path, hki_access *access)
{
    access->mode = access->group = 0;
    if (!hki_stat(path, access))
        return errno == ENOENT;
    const unsigned type = access->mode & HKI_S_IFMT;
    if (type != HKI_S_IFREG)
        errno = type == HKI_S_IFDIR ? EISDIR : EINVAL;
    return type == HKI_S_IFREG;
}

/* Gives the file the path's access control list, or takes away the one that its directory gave it. A list
 * has rights for the file's group, so it suits no other. */
HKI_INLINE bool hki_copy_list(int file, const char *path, bool has_same_group)
{
#if HKI_LINUX
    const char *const name = "system.posix_acl_access";
    const ptrdiff_t size = hki_getxattr(path, name, NULL, 0);
    if (size < 0 && errno == ENODATA)
        return hki_fremovexattr(file, name) == 0 || errno == ENODATA;
    if (size < 0)
        return errno == ENOTSUP;
    void *const list = has_same_group ? calloc((size_t)size + 1, 1) : NULL;
    const bool is_copied = list != NULL && hki_getxattr(path, name, list, (size_t)size) == size &&
                           hki_fsetxattr(file, name, list, (size_t)size, 0) == 0;
    free(list);
    return is_copied;
#else
    (void)file, (void)path, (void)has_same_group;
    return true;
#endif
}

/* The draft starts as its owner's alone, and stays so where a step fails: some file systems have no
 * permissions to set. */
HKI_INLINE void hki_inherit_access(int file, const char *draft, const char *path, hki_access old)
{
    hki_access fresh;
    const bool has_same_group =
        (hki_stat(draft, &fresh) && fresh.group == old.group) || hki_fchown(file, ~0U, old.group) == 0;
    unsigned mode = old.mode & 0777;
    if (!hki_copy_list(file, path, has_same_group)) {
        mode &= 0700;
    } else if (!has_same_group) {
        /* Anyone may have moved between the group and the others, so each gets what both had. */
        const unsigned shared = mode >> 3 & mode & 07;
        mode = (mode & 0700) | shared << 3 | shared;
    }
    (void)hki_fchmod(file, (hki_mode)mode);
}

#endif
