/* The arithmetic of a flat table's windows, which is the same for every type of entry. */
#ifndef HKI_WINDOW_H
#define HKI_WINDOW_H

#include "../../core/group.h"

enum {
    HKI_WINDOW = HKI_GROUP,
    HKI_ROOMY_BYTES = 96 << 10,    /* the most that a reserve takes for the sake of speed */
    HKI_NO_SLOT_HERE = HKI_DELETED /* the mark beyond the last slot: neither empty nor a tag */
};

/* The slots at which a window may start. A table that one window covers has one. In a larger table the last
 * windows are cut short, and those of under five slots would too often be full. */
#define HKI_MANY_HOMES(slots) ((slots)-4)
#define HKI_HOMES(slots) ((slots) > HKI_WINDOW ? HKI_MANY_HOMES(slots) : 1)

/* A tag is any byte above the special marks. A load from this list is quicker than avoiding those and
 * repeating the byte. */
#define HKI_TAGS_1(n) HKI_FOUR_TIMES((n) > HKI_DELETED ? (n) : (n) + 128)
#define HKI_TAGS_4(n) HKI_TAGS_1(n), HKI_TAGS_1((n) + 1), HKI_TAGS_1((n) + 2), HKI_TAGS_1((n) + 3)
#define HKI_TAGS_16(n) HKI_TAGS_4(n), HKI_TAGS_4((n) + 4), HKI_TAGS_4((n) + 8), HKI_TAGS_4((n) + 12)
#define HKI_TAGS_64(n) HKI_TAGS_16(n), HKI_TAGS_16((n) + 16), HKI_TAGS_16((n) + 32), HKI_TAGS_16((n) + 48)

typedef struct {
    size_t slot;   /* the window's first */
    uint32_t tags; /* the key's tag, four times */
} hki_window;

/* The hash, as a fraction, times the homes: the whole part is the home, and the next byte gives the tag. */
HKI_HOT hki_window hki_home_window(uint64_t hash, size_t homes)
{
    static const uint32_t tags[256] = {HKI_TAGS_64(0), HKI_TAGS_64(64), HKI_TAGS_64(128), HKI_TAGS_64(192)};
    const hki_wide product = hki_multiply(hash, homes);
    const hki_window window = {(size_t)product.high, tags[product.low >> 56]};
    return window;
}

/* A key's first windows lie ever further apart, by distances that depend on its tag. */
HKI_HOT size_t hki_jumps(size_t homes)
{
    return homes / HKI_WINDOW;
}

/* After the jumps they lie side by side, so this many cover every slot. */
HKI_HOT size_t hki_most_windows(size_t homes)
{
    return 2 * hki_jumps(homes) + 4;
}

/* Where the key looks after `step` windows. */
HKI_HOT size_t hki_next_window(hki_window window, size_t step, size_t homes)
{
    if (HKI_UNLIKELY(step > hki_jumps(homes)))
        return window.slot + HKI_WINDOW < homes ? window.slot + HKI_WINDOW
               : window.slot + 1 < homes        ? homes - 1
                                                : 0;
    size_t slot = window.slot + HKI_WINDOW * step + window.tags % (2 * HKI_WINDOW);
    while (slot >= homes)
        slot -= homes;
    return slot;
}

/* An array of bits, in words that need not be aligned. */

HKI_HOT uint64_t hki_word_with(const uint8_t *bits, size_t index)
{
    uint64_t word;
    HKI_MEMCPY(&word, bits + index / 64 * sizeof word, sizeof word);
    return word;
}

HKI_HOT void hki_put_word_with(uint8_t *bits, size_t index, uint64_t word)
{
    HKI_MEMCPY(bits + index / 64 * sizeof word, &word, sizeof word);
}

HKI_HOT bool hki_has_bit(const uint8_t *bits, size_t index)
{
    return (hki_word_with(bits, index) & UINT64_C(1) << index % 64) != 0;
}

HKI_HOT void hki_set_bit(uint8_t *bits, size_t index)
{
    hki_put_word_with(bits, index, hki_word_with(bits, index) | UINT64_C(1) << index % 64);
}

/* The windows that random keys pass, for each key, on the way to this load. A fit to measurements. */
HKI_INLINE double hki_usual_passes(double load)
{
    const double fourth = load * load * load * load;
    return fourth * fourth / (1.1 - load) / 24;
}

#endif
