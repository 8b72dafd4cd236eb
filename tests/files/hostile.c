#define _POSIX_C_SOURCE 200809L /* for fmemopen */
#include "files/hostile.h"

static bool copy_slice(hk_str *out, hk_str slice)
{
    CHECK(slice.data[slice.length] == '\0');
    *out = (hk_str){"", 0};
    return true;
}

#define HK_MAP words, const char *, uint32_t
#define HK_OWN_KEYS
#define HK_FILES
#include "hashkit.h"

#define HK_MAP slices, hk_str, hk_str
#define HK_KIND HK_LINKED
#define HK_OWN_KEYS
#define HK_VALUE_COPY copy_slice
#define HK_FILES
#include "hashkit.h"

#define HK_MAP letters, char, const char *
#define HK_KIND HK_LINEAR
#define HK_VALUE_COPY copy_text
#define HK_VALUE_FREE free_text
#define HK_FILES
#include "hashkit.h"

#define HK_MAP reals, double, bool
#define HK_KIND HK_PERFECT
#define HK_FILES
#include "hashkit.h"

/* Its sample's keys are wider, and another sample's values narrower. */
#define HK_MAP mixed, int32_t, uint64_t
#define HK_KIND HK_LINEAR
#define HK_FILES
#include "hashkit.h"

const char *const hostile_samples[HOSTILE_SHAPES] = {
    "tests/files/version1/words.hk", "tests/files/version1/ordered.hk", "tests/files/version1/letters.hk",
    "tests/files/version1/reals.hk", "tests/files/version1/long64.hk"};

/* The memory of a load is bounded by the bytes that there are, and a sound file is one that loads. */
#define TRY(name, stranger)                                                                             \
    static verdicts try_##name(saved file, FILE *stream)                                                \
    {                                                                                                   \
        name##_view view;                                                                               \
        name##_entry entry;                                                                             \
        verdicts said;                                                                                  \
        said.open = name##_view_open(&view, file.bytes, file.length);                                   \
        said.check = name##_view_check(&view);                                                          \
        CHECK(name##_view_size(&view) <= (said.open == HK_FILE_OK ? file.length : 0));                  \
        (void)name##_view_get(&view, stranger, &entry.value);                                           \
        for (size_t i = 0; i < name##_view_size(&view); i++) {                                          \
            const bool is_found = name##_view_at(&view, i, &entry) &&                                   \
                                  name##_view_get(&view, entry.key, &entry.value) &&                    \
                                  name##_view_number(&view, entry.key) == i;                            \
            CHECK(is_found || said.check != HK_FILE_OK);                                                \
        }                                                                                               \
        name table;                                                                                     \
        CHECK_EQ(name##_init(&table, &(hk_options){.seed = 1, .allocator = &ledger_allocator}), HK_OK); \
        said.load = name##_load(&table, stream);                                                        \
        CHECK(name##_check(&table) && (said.load == HK_FILE_OK || said.check != HK_FILE_OK));           \
        CHECK_EQ(name##_size(&table), said.load == HK_FILE_OK ? name##_view_size(&view) : 0);           \
        CHECK(ledger.peak_bytes <= 100 * file.length + 8192);                                           \
        name##_destroy(&table);                                                                         \
        return said;                                                                                    \
    }

TRY(words, "stranger")
TRY(slices, hk_str_from("stranger"))
TRY(letters, '?')
TRY(reals, 3.25)
TRY(mixed, -4)

verdicts try_bytes(size_t shape, saved file)
{
    static verdicts (*const tries[HOSTILE_SHAPES])(saved, FILE *) = {try_words, try_slices, try_letters,
                                                                     try_reals, try_mixed};
#ifdef _WIN32
    FILE *const stream = stream_of(file);
#else
    FILE *const stream = file.length != 0 ? fmemopen(file.bytes, file.length, "rb") : new_stream();
#endif
    CHECK(stream != NULL);
    ledger_reset();
    const verdicts said = tries[shape](file, stream);
    fclose(stream);
    ledger_check_settled();
    return said;
}
