/* How a call reports failure. */
#ifndef HKI_STATUS_H
#define HKI_STATUS_H

#include "platform.h"

typedef enum {
    HK_OK = 0,
    HK_NO_MEMORY,
    HK_FULL,
    HK_TOO_LARGE,
    HK_BAD_HASH,
    HK_DUPLICATE,
    HK_INVALID
} hk_status;

/* The position of a key that has none. */
#define HK_NO_SLOT SIZE_MAX

/* How far a batch got: the keys before `done` were handled, and `status` belongs to the next. */
typedef struct {
    size_t done;
    hk_status status;
} hk_progress;

HKI_INLINE const char *hk_status_text(hk_status status)
{
    switch (status) {
    case HK_OK:
        return "The call succeeded.";
    case HK_NO_MEMORY:
        return "Memory could not be allocated, or a copy hook failed.";
    case HK_FULL:
        return "The table may not grow and has no room for the key.";
    case HK_TOO_LARGE:
        return "The size is beyond the largest that this table can have.";
    case HK_BAD_HASH:
        return "The hash function sends too many keys to the same place.";
    case HK_DUPLICATE:
        return "The same key was given twice.";
    case HK_INVALID:
        return "An option, argument or key is outside the range that this call accepts.";
    }
    return "The status is not one of hashkit's.";
}

#endif
