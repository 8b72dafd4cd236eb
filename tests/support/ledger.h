/* Memory for tests: an allocator that checks how it is used, counted boxes for ownership hooks, and a
 * countdown that makes either fail. */
#ifndef TESTS_LEDGER_H
#define TESTS_LEDGER_H

#include "hashkit.h"

typedef struct {
    size_t requests; /* calls that allocate or resize */
    size_t blocks, bytes, peak_bytes;
    size_t boxes;
    size_t resized_in_place;
    size_t refusals;      /* allocations and copies that were made to fail */
    size_t fail_after;    /* this many more allocations or copies and one fails; 0: none does */
    size_t largest_block; /* anything larger is refused */
    bool leaves_room;     /* new blocks can grow where they are; otherwise every resize moves */
} ledger_state;

extern ledger_state ledger;
extern const hk_allocator ledger_allocator;

void ledger_reset(void);
void ledger_check_settled(void);

/* A number on the heap. Only a copy can fail, with NULL. */
uint32_t *box_new(uint32_t number);
uint32_t *box_copy(const uint32_t *box);
void box_free(uint32_t *box);

/* The first multiple of `align` in the memory. */
void *aligned_within(void *memory, size_t align);

#endif
