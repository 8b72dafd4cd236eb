#include "elsewhere.h"

#include "hashkit.h"

/* The library must leave these names to the program. */
enum {
    read,
    link,
    pause,
    time,
    clock,
#ifndef __TINYC__
    remove,
#endif
    mmap,
#ifndef __cplusplus
    errno,
#endif
    getpid,
    EINTR,
    PROT_READ
};

#define assert(condition) ((void)(condition))

void *resize_elsewhere(void *block, size_t old_size, size_t new_size, size_t align)
{
    return hki_resize(NULL, block, old_size, new_size, align);
}
