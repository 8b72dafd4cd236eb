/* Measures probes against load for each scheme, beside the formulas. Writes CSV, or with `svg` a plot.
 *
 * Put hashkit.h beside this file, then:  cc experiment.c && ./a.out svg > probes.svg */
#include <stdio.h>
#include <string.h>

#define HK_SET chained, uint64_t
#define HK_KIND HK_CHAINED
#define HK_INSPECT
#include "hashkit.h"

#define HK_SET coalesced, uint64_t
#define HK_KIND HK_COALESCED
#define HK_INSPECT
#include "hashkit.h"

#define HK_SET linear, uint64_t
#define HK_KIND HK_LINEAR
#define HK_INSPECT
#include "hashkit.h"

#define HK_SET quadratic, uint64_t
#define HK_KIND HK_QUADRATIC
#define HK_INSPECT
#include "hashkit.h"

#define HK_SET stepping, uint64_t
#define HK_KIND HK_DOUBLE
#define HK_INSPECT
#include "hashkit.h"

#define HK_SET binary, uint64_t
#define HK_KIND HK_BINARY
#define HK_INSPECT
#include "hashkit.h"

enum {
    SLOTS = 1 << 14,
    STEPS = 18, /* loads of 0.05 to 0.9 */
    SCHEMES = 6,
    MOST_PROBES = 8 /* the top of the plot */
};

/* Fills one table with random keys, and takes its statistics at each step. */
#define DEFINE_MEASURE(name)                                                         \
    static hk_status measure_##name(hk_stats *results)                               \
    {                                                                                \
        const hk_options options = {.slots = SLOTS, .fixed = true, .seed = 1};       \
        hk_random keys = hk_random_start(2);                                         \
        name table;                                                                  \
        hk_status status = name##_init(&table, &options);                            \
        for (size_t step = 0; step < STEPS; step++) {                                \
            while (status == HK_OK && name##_size(&table) < SLOTS * (step + 1) / 20) \
                status = name##_insert(&table, hk_random_next(&keys)).status;        \
            results[step] = name##_stats(&table);                                    \
        }                                                                            \
        name##_destroy(&table);                                                      \
        return status;                                                               \
    }
DEFINE_MEASURE(chained)
DEFINE_MEASURE(coalesced)
DEFINE_MEASURE(linear)
DEFINE_MEASURE(quadratic)
DEFINE_MEASURE(stepping)
DEFINE_MEASURE(binary)

static struct {
    const char *name, *colour;
    hk_status (*measure)(hk_stats *results);
} const schemes[SCHEMES] = {
    {"chaining", "#0072b2", measure_chained}, {"coalesced", "#56b4e9", measure_coalesced},
    {"double", "#009e73", measure_stepping},  {"quadratic", "#e69f00", measure_quadratic},
    {"binary", "#cc79a7", measure_binary},    {"linear", "#d55e00", measure_linear},
};

static hk_stats results[SCHEMES][STEPS];

static void write_csv(void)
{
    puts("scheme,load,hit,hit_theory,miss,miss_theory");
    for (size_t i = 0; i < SCHEMES; i++)
        for (const hk_stats *at = results[i]; at < results[i] + STEPS; at++)
            printf("%s,%.2f,%.3f,%.3f,%.3f,%.3f\n", schemes[i].name, at->load, at->hit.mean, at->hit.expected,
                   at->miss.mean, at->miss.expected);
}

/* A panel is 320 units square, and clips what goes above it. */
static void write_panel(bool hits)
{
    printf("<g transform='translate(%d 40)'>\n", hits ? 50 : 430);
    printf("<text x='160' y='-14' text-anchor='middle'>Mean probes for a %s</text>\n", hits ? "hit" : "miss");
    for (int probes = 0; probes <= MOST_PROBES; probes++)
        printf("<path d='M0 %d h320' stroke='#ddd'/><text x='-8' y='%d' text-anchor='end'>%d</text>\n",
               320 - 40 * probes, 324 - 40 * probes, probes);
    for (int fifth = 0; fifth <= 5; fifth++)
        printf("<text x='%d' y='338' text-anchor='middle'>%.1f</text>\n", 64 * fifth, fifth / 5.0);
    puts("<text x='160' y='356' text-anchor='middle'>load</text><svg width='320' height='320'>");
    for (size_t i = 0; i < SCHEMES; i++) {
        printf("<polyline fill='none' stroke='%s' points='", schemes[i].colour);
        for (const hk_stats *at = results[i]; at < results[i] + STEPS; at++)
            printf("%.1f,%.1f ", 320 * at->load, 320 - 40 * (hits ? at->hit : at->miss).expected);
        puts("'/>");
        for (const hk_stats *at = results[i]; at < results[i] + STEPS; at++)
            printf("<circle cx='%.1f' cy='%.1f' r='2.5' fill='%s'/>\n", 320 * at->load,
                   320 - 40 * (hits ? at->hit : at->miss).mean, schemes[i].colour);
    }
    puts("</svg></g>");
}

static void write_svg(void)
{
    puts("<svg xmlns='http://www.w3.org/2000/svg' width='780' height='430' font-family='sans-serif' "
         "font-size='13'><rect width='780' height='430' fill='white'/>");
    write_panel(true);
    write_panel(false);
    for (size_t i = 0; i < SCHEMES; i++)
        printf("<text x='64' y='%zu' fill='%s'>%s</text>\n", 155 - 18 * i, schemes[i].colour,
               schemes[i].name);
    printf("<text x='390' y='420' text-anchor='middle'>Dots: measured, m = %d. Lines: theory; binary probing "
           "shares linear's.</text></svg>\n",
           SLOTS);
}

int main(int argc, char **argv)
{
    if (argc > 2 || (argc == 2 && strcmp(argv[1], "svg") != 0)) {
        fprintf(stderr, "usage: %s [svg]\n", argv[0]);
        return 2;
    }
    for (size_t i = 0; i < SCHEMES; i++) {
        const hk_status status = schemes[i].measure(results[i]);
        if (status != HK_OK) {
            fprintf(stderr, "%s\n", hk_status_text(status));
            return 1;
        }
    }
    (argc == 2 ? write_svg : write_csv)();
    return fflush(stdout) != 0;
}
