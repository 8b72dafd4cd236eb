/* errno without <errno.h>, so that a call which succeeds can put it back after a failure on the way. */
#ifndef HKI_ERROR_NUMBER_H
#define HKI_ERROR_NUMBER_H

#include "symbols.h"

#if __STDC_HOSTED__ && HKI_HAS_SYMBOLS && (defined(__BIONIC__) || defined(__NEWLIB__))
#define HKI_ERRNO_SYMBOL "__errno"
#elif HKI_LINUX && HKI_HAS_SYMBOLS
#define HKI_ERRNO_SYMBOL "__errno_location"
#endif

#ifdef HKI_ERRNO_SYMBOL
HKI_EXTERN int *hki_errno_location(void) HKI_SYMBOL(HKI_ERRNO_SYMBOL);
#define hki_errno() (*hki_errno_location())
#define hki_restore_errno(saved) ((void)(*hki_errno_location() = (saved)))
#elif __STDC_HOSTED__ && defined(errno)
#define hki_errno() errno
#define hki_restore_errno(saved) ((void)(errno = (saved)))
#else
#define hki_errno() 0
#define hki_restore_errno(saved) ((void)(saved))
#endif

#endif
