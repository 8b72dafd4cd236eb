/* Each block is | header | the caller's bytes | guard |, and starts out filled with rubbish. */
#include "support/ledger.h"

#include "support/harness.h"

enum {
    GUARD_BYTES = 16,
    RUBBISH = 0xA5,
    ROOM_FACTOR = 5
};

typedef struct {
    void *origin;
    size_t size, align, room;
} block_header;

ledger_state ledger;

void ledger_reset(void)
{
    ledger = (ledger_state){.largest_block = (size_t)1 << 30};
}

void ledger_check_settled(void)
{
    CHECK_EQ(ledger.blocks, 0);
    CHECK_EQ(ledger.bytes, 0);
    CHECK_EQ(ledger.boxes, 0);
}

static bool refuses(size_t size)
{
    const bool due = ledger.fail_after != 0 && --ledger.fail_after == 0;
    if (!due && size <= ledger.largest_block)
        return false;
    ledger.refusals++;
    return true;
}

void *aligned_within(void *memory, size_t align)
{
    return (char *)memory + (0 - (uintptr_t)memory) % align;
}

static void *seal(unsigned char *block, block_header header, size_t kept)
{
    memcpy(block - sizeof header, &header, sizeof header);
    memset(block + kept, RUBBISH, header.size - kept + GUARD_BYTES);
    ledger.bytes += header.size;
    if (ledger.bytes > ledger.peak_bytes)
        ledger.peak_bytes = ledger.bytes;
    return block;
}

static block_header inspect(const unsigned char *block, size_t size, size_t align)
{
    block_header header;
    memcpy(&header, block - sizeof header, sizeof header);
    CHECK_EQ(size, header.size);
    CHECK_EQ(align, header.align);
    for (size_t i = 0; i < GUARD_BYTES; i++)
        CHECK(block[size + i] == RUBBISH);
    return header;
}

/* Aligned as asked and no better, so that asking for too little shows. */
static void *allocate(size_t size, size_t align, const void *contents, size_t kept)
{
    const size_t room = ledger.leaves_room ? ROOM_FACTOR * size : size;
    unsigned char *const origin = malloc(sizeof(block_header) + 3 * align + room + GUARD_BYTES);
    CHECK(origin != NULL);
    unsigned char *const block =
        (unsigned char *)aligned_within(origin + sizeof(block_header), 2 * align) + align;
    if (kept != 0)
        memcpy(block, contents, kept);
    ledger.blocks++;
    return seal(block, (block_header){origin, size, align, room}, kept);
}

static void release(void *block, block_header header)
{
    memset(block, RUBBISH, header.size);
    ledger.blocks--;
    ledger.bytes -= header.size;
    free(header.origin);
}

static void *resize(void *context, void *block, size_t old_size, size_t new_size, size_t align)
{
    CHECK(context == &ledger);
    CHECK(align != 0 && (align & (align - 1)) == 0);
    ledger.requests += new_size != 0;
    if (block == NULL) {
        CHECK(old_size == 0 && new_size != 0);
        return refuses(new_size) ? NULL : allocate(new_size, align, NULL, 0);
    }

    block_header header = inspect(block, old_size, align);
    const size_t kept = old_size < new_size ? old_size : new_size;
    if (new_size != 0 && refuses(new_size))
        return NULL;
    if (new_size > old_size && new_size <= header.room) {
        ledger.bytes -= old_size;
        ledger.resized_in_place++;
        header.size = new_size;
        return seal(block, header, kept);
    }
    void *const moved = new_size != 0 ? allocate(new_size, align, block, kept) : NULL;
    release(block, header);
    return moved;
}

const hk_allocator ledger_allocator = {resize, &ledger};

uint32_t *box_new(uint32_t number)
{
    uint32_t *const box = malloc(sizeof *box);
    CHECK(box != NULL);
    *box = number;
    ledger.boxes++;
    return box;
}

uint32_t *box_copy(const uint32_t *box)
{
    return refuses(sizeof *box) ? NULL : box_new(*box);
}

void box_free(uint32_t *box)
{
    CHECK(ledger.boxes != 0);
    ledger.boxes--;
    *box = UINT32_MAX;
    free(box);
}
