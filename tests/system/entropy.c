/* Where secrets come from. This is built once for each platform, with every source of entropy mocked. */
#define _DEFAULT_SOURCE
#include <errno.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/harness.h"

#define HK_SET guarded, uint64_t
#define HK_FAMILY hk_siphash
#include "hashkit.h"

#define HK_SET ordinary, uint64_t
#include "hashkit.h"

#ifndef TEST_CALL
#define TEST_CALL "getrandom"
#endif

typedef struct {
    const char *last_call;
    size_t given, most_at_once;
    int interruptions;
    bool refuses, has_device;
    size_t device_size;
    long microseconds;
} mock_system;

static mock_system mock;
static uint8_t device_bytes[16];

/* The mock's bytes are 1, 2, 3... and the device's carry on from wherever those stopped. */
static ssize_t give(const char *call, void *bytes, size_t size)
{
    mock.last_call = call;
    if (mock.refuses || mock.interruptions-- > 0) {
        errno = mock.refuses ? ENOSYS : EINTR;
        return -1;
    }
    if (mock.most_at_once != 0 && size > mock.most_at_once)
        size = mock.most_at_once;
    for (size_t i = 0; i < size; i++)
        ((uint8_t *)bytes)[i] = (uint8_t)++mock.given;
    return (ssize_t)size;
}

ssize_t __wrap_getrandom(void *bytes, size_t size, unsigned flags)
{
    (void)flags;
    return give("getrandom", bytes, size);
}

int __wrap_getentropy(void *bytes, size_t size)
{
    return give("getentropy", bytes, size) < 0 ? -1 : 0;
}

void __wrap_arc4random_buf(void *bytes, size_t size)
{
    (void)give("arc4random_buf", bytes, size);
}

int rand_s(unsigned *word)
{
    return give("rand_s", word, sizeof *word) < 0;
}

FILE *__wrap_fopen(const char *path, const char *mode)
{
    if (!mock.has_device || strcmp(path, "/dev/urandom") != 0 || mode[0] != 'r')
        return NULL;
    mock.last_call = "fopen";
    for (size_t i = 0; i < mock.device_size; i++)
        device_bytes[i] = (uint8_t)++mock.given;
    return fmemopen(device_bytes, mock.device_size, "r");
}

int __wrap_gettimeofday(struct timeval *now, void *zone)
{
    (void)zone;
    *now = (struct timeval){1, mock.microseconds};
    return 0;
}

static bool holds_bytes_from(hk_random source, unsigned first)
{
    uint8_t expected[16];
    for (unsigned i = 0; i < sizeof expected; i++)
        expected[i] = (uint8_t)(first + i);
    return memcmp(&source, expected, sizeof expected) == 0;
}

TEST(entropy, each_draw_is_128_bits_of_the_system)
{
    mock = (mock_system){.has_device = true, .device_size = 16};
    for (unsigned draw = 0; draw < 3; draw++)
        CHECK(holds_bytes_from(hk_random_start(0), 1 + 16 * draw));
    CHECK(strcmp(mock.last_call, TEST_CALL) == 0);
}

TEST(entropy, only_a_family_asks_for_each_table)
{
    for (size_t round = 0; round < 100; round++) {
        mock = (mock_system){.has_device = true, .device_size = 16};
        ordinary plain = {0};
        CHECK_EQ(ordinary_insert(&plain, 1).status, HK_OK);
        ordinary_destroy(&plain);
        CHECK(round == 0 || mock.given == 0);

        mock.given = 0;
        guarded keyed = {0};
        CHECK_EQ(guarded_insert(&keyed, 1).status, HK_OK);
        guarded_destroy(&keyed);
        CHECK_EQ(mock.given, 16);
    }
}

TEST(entropy, a_refusal_leaves_errno_alone)
{
    mock = (mock_system){.refuses = true};
    errno = EDOM;
    (void)hk_random_start(0);
    CHECK_EQ(errno, EDOM);
}

TEST(entropy, a_given_seed_asks_nothing)
{
    mock = (mock_system){.has_device = true, .device_size = 16};
    guarded keyed;
    CHECK_EQ(guarded_init(&keyed, &(hk_options){.seed = 7}), HK_OK);
    CHECK_EQ(guarded_insert(&keyed, 1).status, HK_OK);
    guarded_destroy(&keyed);
    CHECK_EQ(mock.given, 0);
}

#if (defined(__linux__) && !defined(__ANDROID__)) || defined(__wasi__)

TEST(entropy, an_interrupted_call_is_repeated)
{
    mock = (mock_system){.interruptions = 3};
    CHECK(holds_bytes_from(hk_random_start(0), 1));
}

TEST(entropy, the_device_stands_in_for_a_refused_call)
{
    mock = (mock_system){.refuses = true, .has_device = true, .device_size = 16};
    CHECK(holds_bytes_from(hk_random_start(0), 1));
}

/* A child has this process's addresses and counters, like a second run where the loader randomises nothing.
 */
static hk_random drawn_by_a_child(void)
{
    int ends[2];
    hk_random source;
    CHECK(pipe(ends) == 0);
    const pid_t child = fork();
    if (child == 0) {
        source = hk_random_start(0);
        _exit(write(ends[1], &source, sizeof source) != (ssize_t)sizeof source);
    }
    close(ends[1]);
    CHECK_EQ(read(ends[0], &source, sizeof source), sizeof source);
    close(ends[0]);
    CHECK(waitpid(child, NULL, 0) == child);
    return source;
}

static bool differ_in_both_words(hk_random a, hk_random b)
{
    return a.current != b.current && a.waiting != b.waiting;
}

TEST(entropy, the_last_resort_differs_between_calls)
{
    for (size_t size = 0; size <= 15; size += 15) {
        mock = (mock_system){.refuses = true, .has_device = size != 0, .device_size = size};
        const hk_random first = hk_random_start(0);
        mock.given = 0;
        CHECK(differ_in_both_words(first, hk_random_start(0)));
    }
}

/* Under WASI there is no process number, so this shows that the clock alone is enough. */
TEST(entropy, the_last_resort_differs_between_runs)
{
    mock = (mock_system){.refuses = true};
    const hk_random first = drawn_by_a_child();
    mock.microseconds++;
    CHECK(differ_in_both_words(first, drawn_by_a_child()));
}

#ifdef __linux__

TEST(entropy, the_last_resort_differs_between_children_of_one_instant)
{
    mock = (mock_system){.refuses = true};
    const hk_random first = drawn_by_a_child();
    CHECK(differ_in_both_words(first, drawn_by_a_child()));
}

TEST(entropy, short_reads_are_continued)
{
    mock = (mock_system){.most_at_once = 1};
    CHECK(holds_bytes_from(hk_random_start(0), 1));
}

#endif
#endif
