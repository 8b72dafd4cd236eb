/* The mean probes that a random hash gives in a large table. The classic formulas are those of Knuth, The
 * Art of Computer Programming, section 6.4. */
#ifndef HKI_THEORY_H
#define HKI_THEORY_H

#include "view.h"

/* Series, so that there is no maths library to link. This one needs x >= 0. */
HKI_INLINE double hki_exp(double x)
{
    double sum = 1;
    double term = 1;
    for (int i = 1; term > sum * 1e-17; i++) {
        term *= x / i;
        sum += term;
    }
    return sum;
}

/* x >= 1. */
HKI_INLINE double hki_log(double x)
{
    double sum = 0;
    while (x > 2) {
        x /= 2;
        sum += 0.69314718055994531;
    }
    const double ratio = (x - 1) / (x + 1);
    double power = ratio;
    for (int i = 1; i < 40; i += 2) {
        sum += 2 * power / i;
        power *= ratio * ratio;
    }
    return sum;
}

typedef struct {
    double hit, miss;
    const char *unit;
} hki_expectation;

/* The keys that try a group, at home or spilled, are taken as Poisson. Those beyond its 15 slots go on to
 * another, and each sets one of the 8 overflow bits. */
HKI_INLINE hki_expectation hki_expect_of_groups(double load)
{
    const double at_home = load * (double)HKI_LANES;
    double arrivals = at_home;
    double bit_is_set = 0;
    for (int round = 0; round < 100; round++) {
        double chance = 1 / hki_exp(arrivals);
        double spills = 0;
        double bit_is_clear = 1;
        bit_is_set = 0;
        for (int keys = 1; keys < 150; keys++) {
            chance *= arrivals / keys;
            if (keys > HKI_LANES) {
                bit_is_clear *= 0.875;
                spills += chance * (keys - HKI_LANES);
                bit_is_set += chance * (1 - bit_is_clear);
            }
        }
        arrivals = at_home + spills;
    }
    const hki_expectation expected = {arrivals / at_home, 1 / (1 - bit_is_set), "groups searched"};
    return expected;
}

HKI_INLINE hki_expectation hki_expectation_of(double hit, double miss, const char *unit)
{
    const hki_expectation expected = {hit, miss, unit};
    return expected;
}

/* For `taken` keys, which is not 0. */
HKI_INLINE hki_expectation hki_expect(const hki_view *view, size_t taken)
{
    const double load = (double)taken / (double)view->slots;
    /* The formulas of open addressing have a pole at 1. */
    const double a = taken < view->slots ? load : (double)view->slots / ((double)view->slots + 1);
    const double gap = 1 / (1 - a);

    switch (view->kind) {
    case HK_FLAT:
        return hki_expect_of_groups(a);
    case HK_CHAINED:
    case HK_LINKED:
        return hki_expectation_of(1 + load / 2, load, "keys compared");
    case HK_COALESCED: {
        const double merging = hki_exp(2 * load) - 1 - 2 * load;
        return hki_expectation_of(1 + merging / (8 * load) + load / 4, 1 + merging / 4, "slots probed");
    }
    case HK_LINEAR:
        return hki_expectation_of((1 + gap) / 2, (1 + gap * gap) / 2, "slots probed");
    case HK_BINARY:
        return hki_expectation_of((1 + gap) / 2, (1 + gap * gap) / 2,
                                  "slots probed; theory is linear probing's");
    case HK_QUADRATIC:
        return hki_expectation_of(1 + hki_log(gap) - a / 2, gap - a + hki_log(gap), "slots probed");
    case HK_DOUBLE:
        return hki_expectation_of(hki_log(gap) / a, gap, "slots probed");
    case HK_CUCKOO:
        return hki_expectation_of((double)view->tables, (double)view->tables,
                                  "buckets searched; theory is the worst case");
    case HK_PERFECT:
        return hki_expectation_of(2, 2 - 1 / hki_exp(load), "levels probed");
    default:
        return hki_expectation_of(1, 1, "slots probed");
    }
}

#endif
