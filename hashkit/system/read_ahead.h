/* How much of a mapped file the system reads. Left to itself it reads megabytes around each page that is
 * touched, which suits a pass over the file, and is waste for a lookup. */
#ifndef HKI_READ_AHEAD_H
#define HKI_READ_AHEAD_H

#include "../core/atomics.h"
#include "error_number.h"
#include "pages.h"

enum {
    HKI_LARGE_FILE = 1 << 20,
    HKI_LARGEST_PAGE = 64 << 10
};

#if HKI_LINUX && HKI_GNU

/* A view is not told where its bytes came from, and must make no system call in a program that maps no file.
 * So all the source files of a program or library share this word. */
HKI_EXTERN size_t hki_has_mapped_file __attribute__((weak, visibility("hidden")));
size_t hki_has_mapped_file; /* NOLINT(misc-definitions-in-headers): weak */

#define hki_note_mapped_file() HKI_SHARED_STORE(hki_has_mapped_file, 1)

HKI_INLINE bool hki_takes_advice(size_t length)
{
    return length >= HKI_LARGE_FILE && HKI_SHARED_LOAD(hki_has_mapped_file) != 0;
}

/* It changes nothing that a program can read. Saying so lets a loop around it keep a view in registers. */
HKI_RARE __attribute__((pure)) int hki_advise_reading(const void *bytes, size_t length, int advice)
{
    if (!hki_takes_advice(length))
        return 0;
    const int saved_errno = hki_errno();
    const size_t lead = (0 - (uintptr_t)bytes) % HKI_LARGEST_PAGE;
    /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
    const int result = hki_madvise((void *)((uintptr_t)bytes + lead), length - lead, advice);
    hki_restore_errno(saved_errno);
    return result;
}

/* The empty statements keep a compiler from moving, merging or dropping the call. */
HKI_HOT void hki_set_read_ahead(const void *bytes, size_t length, bool is_on)
{
    __asm__ volatile("" : "+r"(length));
    __asm__ volatile(""
                     :
                     : "r"(hki_advise_reading(bytes, length, is_on ? HKI_MADV_NORMAL : HKI_MADV_RANDOM)));
}

#else
#define hki_note_mapped_file() ((void)0)
#define hki_takes_advice(length) false
#define hki_set_read_ahead(bytes, length, is_on) ((void)0)
#endif

#endif
