/* How a call on a file reports failure. */
#ifndef HKI_FILE_STATUS_H
#define HKI_FILE_STATUS_H

#include "../core/status.h"

typedef enum {
    HK_FILE_OK = 0,
    HK_FILE_IO,
    HK_FILE_NO_MEMORY,
    HK_FILE_TOO_LARGE,
    HK_FILE_FOREIGN,
    HK_FILE_NEWER,
    HK_FILE_TRUNCATED,
    HK_FILE_DAMAGED,
    HK_FILE_WRONG_TYPE,
    HK_FILE_WRONG_LAYOUT,
    HK_FILE_NO_ROOM,
    HK_FILE_DUPLICATE
} hk_file_status;

HKI_INLINE const char *hk_file_status_text(hk_file_status status)
{
    switch (status) {
    case HK_FILE_OK:
        return hk_status_text(HK_OK);
    case HK_FILE_IO:
        return "The file could not be read or written.";
    case HK_FILE_NO_MEMORY:
        return hk_status_text(HK_NO_MEMORY);
    case HK_FILE_TOO_LARGE:
        return "The table is too large for this machine or this kind.";
    case HK_FILE_FOREIGN:
        return "The file is not a saved hashkit table.";
    case HK_FILE_NEWER:
        return "The file needs a newer release of hashkit.";
    case HK_FILE_TRUNCATED:
        return "The file ends before the table does.";
    case HK_FILE_DAMAGED:
        return "The file has been altered since it was saved.";
    case HK_FILE_WRONG_TYPE:
        return "The file's keys or values are of another type than the table's, or do not fit it.";
    case HK_FILE_WRONG_LAYOUT:
        return "The file's structs have another size or byte order than they have here.";
    case HK_FILE_NO_ROOM:
        return "The table has no place for one of the file's keys.";
    case HK_FILE_DUPLICATE:
        return "Two keys cannot be told apart, in the file or in the table that loads it.";
    }
    return "The status is not one of hashkit's.";
}

/* What it means to a load that the table answered so. */
HKI_INLINE hk_file_status hki_file_status_of(hk_status status)
{
    return status == HK_OK          ? HK_FILE_OK
           : status == HK_NO_MEMORY ? HK_FILE_NO_MEMORY
           : status == HK_TOO_LARGE ? HK_FILE_TOO_LARGE
           : status == HK_DUPLICATE ? HK_FILE_DUPLICATE
                                    : HK_FILE_NO_ROOM;
}

#endif
