/* The copies that HK_OWN_KEYS makes. Each ends in a NUL, an hk_str's too. */
#ifndef HKI_OWNED_STRING_H
#define HKI_OWNED_STRING_H

#include "allocator.h"
#include "type_class.h"

/* Writes the copy, of the string's own type, to `out`. A NULL C string stays NULL. */
HKI_HOT bool hki_own_string(const hk_allocator *allocator, hki_object string, void *out)
{
    hk_str view = hki_object_str(string);
    if (string.type_class == HKI_CLASS_TEXT && view.data == NULL)
        return true;
    char *const copy = (char *)hki_allocate(allocator, hki_size_sum(view.length, 1), 1);
    if (copy == NULL)
        return false;
    if (view.length != 0)
        HKI_MEMCPY(copy, view.data, view.length);
    copy[view.length] = '\0';
    view.data = copy;
    /* A C string is the first member of the view. */
    HKI_MEMCPY(out, &view, hki_smaller(string.size, sizeof view));
    return true;
}

HKI_HOT void hki_free_string(const hk_allocator *allocator, hki_object string)
{
    char *copy = NULL;
    hki_object_read(string, (void *)&copy, sizeof copy);
    /* The heap needs no size, which saves measuring a C string. */
    hki_free(allocator, copy, allocator != NULL ? hki_object_str(string).length + 1 : 0, 1);
}

#endif
