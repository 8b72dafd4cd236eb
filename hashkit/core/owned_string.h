/* The copies that HK_OWN_KEYS makes. Each ends in a NUL, an hk_str's too, and is one of three sorts:
 *
 *     in a slab     see slabs.h
 *     long          | its length | a record's header, whose length is HKI_LONG_KEY | bytes | NUL |
 *     in a buffer   | bytes | NUL |, since the size that a buffer is promised to need leaves no room for more
 */
#ifndef HKI_OWNED_STRING_H
#define HKI_OWNED_STRING_H

#include "base.h"
#include "slabs.h"
#include "type_class.h"

enum {
    HKI_LONG_HEADER = sizeof(size_t) + HKI_RECORD_HEADER
};

HKI_HOT bool hki_is_in_slab(const hki_base *base, const char *copy)
{
    return !base->in_buffer && hki_record_of(copy)[2] != HKI_LONG_KEY;
}

/* The bytes of a copy, which is not NULL. Only a C string in a buffer has to be measured. */
HKI_HOT hk_str hki_owned_str(const hki_base *base, hki_object copy)
{
    hk_str view = {hki_object_text(copy), 0};
    if (copy.type_class == HKI_CLASS_STR || HKI_UNLIKELY(base->in_buffer))
        return hki_object_str(copy);
    const uint8_t *const record = hki_record_of(view.data);
    view.length = record[2];
    if (HKI_UNLIKELY(view.length == HKI_LONG_KEY))
        HKI_MEMCPY(&view.length, record - sizeof(size_t), sizeof(size_t));
    return view;
}

/* For a length that is not long, and a copy that is neither NULL nor a C string in a buffer. */
HKI_HOT bool hki_has_length(hki_object copy, size_t length)
{
    if (copy.type_class == HKI_CLASS_STR)
        return hki_object_str(copy).length == length;
    return hki_record_of(hki_object_text(copy))[2] == length;
}

HKI_INLINE size_t hki_size_alone(const hki_base *base, size_t length)
{
    return hki_size_sum(length, base->in_buffer ? 1 : (size_t)HKI_LONG_HEADER + 1);
}

HKI_COLD char *hki_allocate_alone(const hki_base *base, hki_slabs *slabs, size_t length)
{
    /* A key of any length comes from malloc itself, never from a mapping. */
    const size_t size = hki_size_alone(base, length);
    char *const block =
        (char *)(base->allocator != NULL || size > HKI_MAX_BYTES ? hki_allocate(base->allocator, size, 1)
                                                                 : hki_plain_resize(NULL, size));
    if (block == NULL)
        return NULL;
    slabs->memory.bytes += size;
    if (base->in_buffer)
        return block;
    HKI_MEMCPY(block, &length, sizeof length);
    hki_record_of(block + HKI_LONG_HEADER)[2] = HKI_LONG_KEY;
    slabs->has_long_keys = true;
    return block + HKI_LONG_HEADER;
}

HKI_COLD void hki_free_alone(const hki_base *base, hki_slabs *slabs, hk_str copy)
{
    const size_t size = hki_size_alone(base, copy.length);
    void *const block = hki_record_of(copy.data) + HKI_RECORD_HEADER - (size - copy.length - 1);
    if (slabs != NULL)
        slabs->memory.bytes -= size;
    if (base->allocator != NULL)
        hki_free(base->allocator, block, size, 1);
    else
        (void)hki_plain_resize(block, 0);
}

/* Writes the copy, of the string's own type, to `out`. `length` may be HKI_UNMEASURED. A NULL C string stays
 * NULL. */
HKI_HOT bool hki_own_string(const hki_base *base, hki_slabs *slabs, hki_object string, size_t length,
                            void *out)
{
    hk_str view = {hki_object_text(string), length};
    if (length == HKI_UNMEASURED)
        view = hki_object_str(string);
    if (string.type_class == HKI_CLASS_TEXT && view.data == NULL)
        return true;
    char *const copy = HKI_LIKELY(view.length < HKI_LONG_KEY && !base->in_buffer)
                           ? hki_slabs_cut(slabs, base->allocator, view.length)
                           : hki_allocate_alone(base, slabs, view.length);
    if (copy == NULL)
        return false;
    hki_copy_bytes(copy, view.data, view.length);
    copy[view.length] = '\0';
    view.data = copy;
    hki_write_string(out, string.size, view);
    return true;
}

/* Frees a copy that is in the table, or with no `slabs` one that was taken from it. */
HKI_HOT void hki_free_string(const hki_base *base, hki_slabs *slabs, hki_object copy)
{
    const char *const text = hki_object_text(copy);
    if (text == NULL)
        return;
    if (!hki_is_in_slab(base, text))
        hki_free_alone(base, slabs, hki_owned_str(base, copy));
    else if (slabs != NULL)
        hki_slabs_erase(slabs, base->allocator, hki_record_of(text));
    else
        hki_slabs_free_taken(base->allocator, hki_record_of(text));
}

HKI_HOT void hki_take_string(const hki_base *base, hki_slabs *slabs, hki_object copy)
{
    const char *const text = hki_object_text(copy);
    if (text == NULL)
        return;
    if (hki_is_in_slab(base, text))
        hki_slabs_take(slabs, base->allocator, hki_record_of(text));
    else
        slabs->memory.bytes -= hki_size_alone(base, hki_owned_str(base, copy).length);
}

#endif
