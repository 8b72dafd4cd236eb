/* Decides by exhaustion whether a small family is universal. */
#ifndef HKI_UNIVERSALITY_H
#define HKI_UNIVERSALITY_H

#include "../core/status.h"

/* The slot of a key under a member. Both are numbered from 0. */
typedef size_t (*hk_small_family)(size_t member, size_t key, void *context);

typedef struct {
    hk_status status;
    size_t first, second; /* the earliest pair of keys that collides most often */
    size_t collisions;    /* their probability of colliding is exactly collisions / members */
    bool is_universal;    /* that is at most 1 / m */
} hk_universality;

/* Makes members * keys^2 calls. HK_INVALID with no member, fewer than two keys, or a slot outside [0, m). */
HKI_INLINE hk_universality hk_check_universality(hk_small_family family, void *context, size_t members,
                                                 size_t keys, size_t m)
{
    const hk_universality invalid = {HK_INVALID, 0, 0, 0, false};
    hk_universality worst = {HK_OK, 0, 1, 0, false};
    if (family == NULL || members == 0 || keys < 2 || m == 0)
        return invalid;

    for (size_t first = 0; first < keys; first++) {
        for (size_t second = first + 1; second < keys; second++) {
            hk_universality pair = {HK_OK, first, second, 0, false};
            for (size_t member = 0; member < members; member++) {
                const size_t slot = family(member, first, context);
                const size_t other = family(member, second, context);
                if (slot >= m || other >= m)
                    return invalid;
                pair.collisions += slot == other ? 1 : 0;
            }
            if (pair.collisions > worst.collisions)
                worst = pair;
        }
    }
    worst.is_universal = worst.collisions <= members / m;
    return worst;
}

#endif
