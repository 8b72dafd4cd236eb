/* SipHash-1-3 (Aumasson and Bernstein, 2012): a keyed hash for keys that an adversary may choose. */
#ifndef HKI_SIPHASH_H
#define HKI_SIPHASH_H

#include "argument.h"
#include "random.h"

typedef struct {
    uint64_t k0, k1;
} hk_siphash;

typedef struct {
    uint64_t v0, v1, v2, v3;
} hki_sip_state;

HKI_HOT void hki_sip_round(hki_sip_state *state)
{
    state->v0 += state->v1;
    state->v2 += state->v3;
    state->v1 = hki_rotate_left(state->v1, 13) ^ state->v0;
    state->v3 = hki_rotate_left(state->v3, 16) ^ state->v2;
    state->v0 = hki_rotate_left(state->v0, 32) + state->v3;
    state->v2 += state->v1;
    state->v1 = hki_rotate_left(state->v1, 17) ^ state->v2;
    state->v3 = hki_rotate_left(state->v3, 21) ^ state->v0;
    state->v2 = hki_rotate_left(state->v2, 32);
}

HKI_HOT void hki_sip_absorb(hki_sip_state *state, uint64_t word)
{
    state->v3 ^= word;
    hki_sip_round(state);
    state->v0 ^= word;
}

HKI_INLINE uint64_t hk_siphash_bytes(const hk_siphash *member, const void *bytes, size_t length)
{
    const uint8_t *const input = (const uint8_t *)bytes;
    const size_t whole = length - length % 8;
    hki_sip_state state = {
        member->k0 ^ UINT64_C(0x736F6D6570736575), member->k1 ^ UINT64_C(0x646F72616E646F6D),
        member->k0 ^ UINT64_C(0x6C7967656E657261), member->k1 ^ UINT64_C(0x7465646279746573)};

    for (size_t i = 0; i < whole; i += 8)
        hki_sip_absorb(&state, hki_read_64(input + i));
    uint64_t last = (uint64_t)length << 56;
    for (size_t i = whole; i < length; i++)
        last |= (uint64_t)input[i] << (8 * (i - whole));
    hki_sip_absorb(&state, last);

    state.v2 ^= 0xFF;
    for (int i = 0; i < 3; i++)
        hki_sip_round(&state);
    return state.v0 ^ state.v1 ^ state.v2 ^ state.v3;
}

HKI_INLINE void hk_siphash_draw(hk_siphash *member, hk_random *source)
{
    member->k0 = hk_random_next(source);
    member->k1 = hk_random_next(source);
}

HKI_HOT_PUBLIC uint64_t hki_siphash_message(const hk_siphash *member, hki_message message)
{
    return hk_siphash_bytes(member, hki_message_bytes(&message), message.text.length);
}

/* The key is a string or a number. */
#define hk_siphash_hash(member, key) hki_siphash_message(member, HKI_MESSAGE(key))
#define HKI_HASHES_STR_hk_siphash 1

#endif
