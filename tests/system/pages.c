/* What large tables do to the process's memory. This runs under glibc's malloc, jemalloc and mimalloc. */
#define _GNU_SOURCE
#include <errno.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/harness.h"

#define HK_MAP numbers, uint64_t, uint64_t
#include "hashkit.h"

#define HK_SET names, const char *
#define HK_OWN_KEYS
#include "hashkit.h"

#define MIB ((size_t)1 << 20)

static bool refuses_mappings, refuses_moves, refuses_advice;

void *__real_mmap(void *address, size_t length, int protection, int flags, int file, off_t offset);

void *__real_mremap(void *address, size_t old_length, size_t length, int flags, ...);
int __real_madvise(void *address, size_t length, int advice);

static void *refusal(void)
{
    errno = ENOMEM;
    return MAP_FAILED;
}

int __wrap_madvise(void *address, size_t length, int advice)
{
    return refuses_advice ? (errno = EINVAL, -1) : __real_madvise(address, length, advice);
}

/* As an older kernel, which takes the top of the highest gap. So does a new one, for a length that is no
 * multiple of a huge page. */
void *__wrap_mremap(void *address, size_t old_length, size_t length, int flags, ...)
{
    const size_t page = (size_t)getpagesize();
    CHECK_EQ(flags, MREMAP_MAYMOVE);
    if (refuses_moves)
        return refusal();
    char *const gap = __real_mmap(NULL, length + page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (gap == MAP_FAILED)
        return __real_mremap(address, old_length, length, flags);
    munmap(gap, length + page);
    return __real_mremap(address, old_length, length, flags | MREMAP_FIXED, gap + page);
}

/* As an older kernel, which takes no care to align. */
void *__wrap_mmap(void *address, size_t length, int protection, int flags, int file, off_t offset)
{
    if (refuses_mappings)
        return refusal();
    const size_t page = (size_t)getpagesize();
    char *const start = __real_mmap(address, length + page, protection, flags, file, offset);
    if (start == MAP_FAILED)
        return start;
    const bool is_aligned = (uintptr_t)start % (2 * MIB) == 0;
    munmap(is_aligned ? start : start + length, page);
    return is_aligned ? start + page : start;
}

static size_t status_bytes(const char *field)
{
    FILE *const status = fopen("/proc/self/status", "r");
    CHECK(status != NULL);
    size_t kib = 0;
    for (char line[256]; fgets(line, sizeof line, status) != NULL;) {
        if (strncmp(line, field, strlen(field)) == 0)
            kib = strtoul(line + strlen(field), NULL, 10);
    }
    fclose(status);
    CHECK(kib != 0);
    return kib * 1024;
}

static size_t advised_bytes(void)
{
    FILE *const maps = fopen("/proc/self/smaps", "r");
    CHECK(maps != NULL);
    size_t kib = 0;
    size_t total = 0;
    for (char line[512]; fgets(line, sizeof line, maps) != NULL;) {
        if (strncmp(line, "Size:", 5) == 0)
            kib = strtoul(line + 5, NULL, 10);
        if (strncmp(line, "VmFlags:", 8) == 0 && strstr(line, " hg") != NULL)
            total += kib * 1024;
    }
    fclose(maps);
    return total;
}

static numbers holding(uint64_t count)
{
    numbers table = {0};
    for (uint64_t key = 0; key < count; key++)
        CHECK_EQ(numbers_insert(&table, key, key).status, HK_OK);
    return table;
}

/* The table ends at 64 MiB. Only a privileged process may lock that much. */
static void grow_in_locked_memory(void)
{
    const size_t before = status_bytes("VmHWM:");
    const struct rlimit unlimited = {RLIM_INFINITY, RLIM_INFINITY};
    if (geteuid() != 0 && setrlimit(RLIMIT_MEMLOCK, &unlimited) != 0)
        _exit(puts("skipped: this process may not lock memory") < 0 || fflush(stdout) != 0);
    numbers table = holding(200000);
    bool is_right = mlockall(MCL_FUTURE) == 0;
    for (size_t entries = 400000; entries <= 3200000; entries *= 2)
        is_right = is_right && numbers_reserve(&table, entries) == HK_OK;
    _exit(!is_right || status_bytes("VmHWM:") - before > 80 * MIB);
}

TEST(pages, growth_in_locked_memory_peaks_at_the_final_size)
{
    const pid_t child = fork();
    if (child == 0)
        grow_in_locked_memory();
    int status = 1;
    CHECK(waitpid(child, &status, 0) == child && status == 0);
}

/* Early, because the peak is that of the whole process. The table ends at 64 MiB, and a copy would
 * peak at 96. mimalloc holds on to the first few for a while. */
TEST(pages, growth_peaks_at_the_final_size)
{
    const size_t before = status_bytes("VmRSS:");
    numbers table = holding(1800000);
    CHECK(status_bytes("VmHWM:") - before < 80 * MIB);
    numbers_destroy(&table);
}

/* Once glibc has freed a large block, it serves the next from its heap. */
TEST(pages, advice_ends_with_the_table)
{
    const bool kernel_takes_advice = access("/sys/kernel/mm/transparent_hugepage", F_OK) == 0;
    const size_t before = advised_bytes();
    for (int round = 0; round < 3; round++) {
        numbers table = holding(300000);
        CHECK(!kernel_takes_advice || advised_bytes() >= 8 * MIB);
        numbers_destroy(&table);
        CHECK_EQ(advised_bytes(), before);
    }
}

TEST(pages, a_block_stays_aligned_and_leaves_nothing_mapped)
{
    const size_t before = status_bytes("VmSize:");
    void *block = NULL;
    size_t size = 0;
    for (size_t next = 4 * MIB; next < 100 * MIB; next += next / 3) {
        block = hki_resize(NULL, block, size, next, 16);
        size = next;
        CHECK(block != NULL && (uintptr_t)block % (2 * MIB) == 0);
    }
    hki_free(NULL, block, size, 16);
    CHECK(status_bytes("VmSize:") < before + MIB);
}

TEST(pages, malloc_stands_in_for_a_refused_mapping)
{
    refuses_mappings = true;
    numbers table = holding(300000);
    refuses_mappings = false;
    CHECK_EQ(numbers_reserve(&table, 600000), HK_OK);
    CHECK(numbers_size(&table) == 300000 && numbers_check(&table));
    numbers_destroy(&table);
}

/* From 8 MiB there is room to reach 32, though not beside the old block, and none to reach 512. */
TEST(pages, growth_under_a_limit_needs_only_the_difference)
{
    numbers table = holding(300000);
    struct rlimit usual;
    CHECK(getrlimit(RLIMIT_AS, &usual) == 0);
    const struct rlimit tight = {status_bytes("VmSize:") + 28 * MIB, usual.rlim_max};
    CHECK(setrlimit(RLIMIT_AS, &tight) == 0);
    const hk_status too_much = numbers_reserve(&table, 20000000);
    const hk_status enough = numbers_reserve(&table, 1000000);
    CHECK(setrlimit(RLIMIT_AS, &usual) == 0);
    CHECK(too_much == HK_NO_MEMORY && enough == HK_OK);
    CHECK(numbers_size(&table) == 300000 && numbers_check(&table));
    numbers_destroy(&table);
}

/* Locking one entry splits the mapping, which the kernel then will not move. */
TEST(pages, a_failed_move_leaves_nothing_mapped)
{
    for (int is_locked = 0; is_locked < 2; is_locked++) {
        numbers table = holding(300000);
        const size_t others = status_bytes("VmSize:") - hki_mapping_length(numbers_bytes(&table));
        refuses_moves = !is_locked;
        CHECK(!is_locked || mlock(numbers_find(&table, 7), sizeof(numbers_entry)) == 0);
        CHECK_EQ(numbers_reserve(&table, 2000000), HK_OK);
        refuses_moves = false;
        CHECK(numbers_size(&table) == 300000 && numbers_check(&table));
        numbers_destroy(&table);
        CHECK(status_bytes("VmSize:") < others + MIB);
    }
}

TEST(pages, a_call_that_succeeds_keeps_errno)
{
    for (unsigned refused = 0; refused < 8; refused++) {
        refuses_advice = refused & 1;
        refuses_moves = refused & 2;
        refuses_mappings = refused & 4;
        numbers table = {0};
        errno = EDOM;
        CHECK(numbers_reserve(&table, 300000) == HK_OK && numbers_insert(&table, 1, 1).inserted);
        CHECK_EQ(numbers_reserve(&table, 600000), HK_OK);
        numbers_destroy(&table);
        refuses_advice = refuses_moves = refuses_mappings = false;
        CHECK_EQ(errno, EDOM);
    }
}

static void *resize_or_fail(void *fails, void *block, size_t old_size, size_t new_size, size_t align)
{
    if (*(bool *)fails && new_size != 0)
        return errno = ENOMEM, NULL;
    return hki_resize(NULL, block, old_size, new_size, align);
}

TEST(pages, an_erase_that_cannot_shrink_keeps_errno)
{
    bool fails = false;
    const hk_allocator allocator = {resize_or_fail, &fails};
    numbers table;
    CHECK_EQ(numbers_init(&table, &(hk_options){.allocator = &allocator, .slots = 1000, .min_load = 0.2}),
             HK_OK);
    CHECK(numbers_insert(&table, 1, 1).inserted);
    fails = true;
    errno = EDOM;
    CHECK(numbers_erase(&table, 1) && errno == EDOM);
    numbers_destroy(&table);
}

/* Another thread's setenv may have freed it. */
TEST(pages, the_environment_is_not_read)
{
    static char *unreadable[] = {(char *)1, NULL}; /* NOLINT(performance-no-int-to-ptr) */
    char **const usual = environ;
    numbers table = {0};
    environ = unreadable;
    const hk_status status = numbers_reserve(&table, 300000);
    environ = usual;
    CHECK_EQ(status, HK_OK);
    numbers_destroy(&table);
}

/* Their keys fill a little over a huge page. */
TEST(pages, owned_keys_take_no_mapping_and_what_they_need)
{
    const size_t before = advised_bytes();
    names table = {0};
    for (size_t number = 0; number < 70000; number++) {
        char text[32];
        snprintf(text, sizeof text, "%028zu", number);
        CHECK(names_insert(&table, text).inserted);
    }
    CHECK(advised_bytes() == before && table.slabs.bytes < (size_t)70000 * 33);
    names_destroy(&table);
}
