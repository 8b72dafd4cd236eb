/* The part of adapter.h for calls that change a table. */

static hk_status ADAPT(init)(void *table, const hk_options *options)
{
    return TABLE(init)(table, options);
}

static hk_status ADAPT(init_buffer)(void *table, void *buffer, size_t bytes, size_t entries,
                                    const hk_options *options)
{
    return TABLE(init_buffer)(table, buffer, bytes, entries, options);
}

static hk_status ADAPT(clone)(void *out, const void *table)
{
    return TABLE(clone)(out, table);
}

static void ADAPT(clear)(void *table)
{
    TABLE(clear)(table);
}

static void ADAPT(destroy)(void *table)
{
    TABLE(destroy)(table);
}

#if SUBJECT_KIND == HK_PERFECT

static hk_status ADAPT(build)(void *table, const item *items, size_t count, size_t *duplicate)
{
    void *const memory = malloc((count + 1) * (sizeof(ENTRY) + sizeof(LOAN)));
    CHECK(memory != NULL);
    LOAN *const loans = aligned_within(memory, _Alignof(LOAN));
    ENTRY *const entries = (void *)(loans + count);
    for (size_t i = 0; i < count; i++) {
        FLAVOURED(lend)(items[i], &loans[i].key, &loans[i].value);
        entries[i].key = loans[i].key;
        IF_MAP(entries[i].value = loans[i].value;)
    }
    const hk_build_options options = {.duplicate = duplicate};
    const hk_status status = duplicate != NULL ? TABLE(build_with)(table, entries, count, &options)
                                               : TABLE(build)(table, entries, count);
    for (size_t i = 0; i < count && (status != HK_OK || (ADAPT(traits) & DUPLICATES) != 0); i++)
        ADAPT(reclaim)(&loans[i]);
    free(memory);
    return status;
}

#else

static outcome ADAPT(add)(void *table, item given, bool overwrite, const hk_prehash *prehash)
{
    LOAN loan;
    TABLE(result) result;
    FLAVOURED(lend)(given, &loan.key, &loan.value);
    if (overwrite)
        result = TABLE(put)(table, loan.key IF_MAP(, loan.value));
    else if (prehash != NULL)
        result = TABLE(insert_hashed)(table, loan.key IF_MAP(, loan.value), *prehash);
    else
        result = TABLE(insert)(table, loan.key IF_MAP(, loan.value));

    const bool stored = result.status == HK_OK && (overwrite || result.inserted);
    if (!stored || (ADAPT(traits) & DUPLICATES) != 0)
        ADAPT(reclaim)(&loan);
    return (outcome){result.entry, result.inserted, result.status};
}

static bool ADAPT(keep_all)(ENTRY *entry, bool inserted, size_t index, void *flags)
{
    ((bool *)flags)[index] = inserted;
    return entry != NULL;
}

static bool ADAPT(keep_new)(ENTRY *entry, bool inserted, size_t index, void *flags)
{
    return ADAPT(keep_all)(entry, inserted, index, flags) && inserted;
}

static hk_progress ADAPT(insert_batch)(void *table, const item *items, size_t count, bool toggle,
                                       bool *inserted)
{
    static ADAPT(batch) batch;
    ADAPT(lend_batch)(&batch, items, count);
    memset(inserted, 0, count * sizeof *inserted);
    const hk_progress progress = TABLE(insert_batch)(table, batch.keys IF_MAP(, batch.values), count,
                                                     toggle ? ADAPT(keep_new) : ADAPT(keep_all), inserted);
    ADAPT(reclaim_batch)(&batch, count, inserted);
    return progress;
}

static bool ADAPT(erase)(void *table, uint32_t id, const hk_prehash *prehash)
{
    LOAN loan;
    ADAPT(lend_key)(&loan, id);
    const bool erased =
        prehash != NULL ? TABLE(erase_hashed)(table, loan.key, *prehash) : TABLE(erase)(table, loan.key);
    ADAPT(reclaim)(&loan);
    return erased;
}

static bool ADAPT(take)(void *table, uint32_t id, item *out)
{
    LOAN loan;
    ENTRY entry;
    ADAPT(lend_key)(&loan, id);
    const bool taken = TABLE(take)(table, loan.key, &entry);
    ADAPT(reclaim)(&loan);
    if (taken) {
        *out = ADAPT(read)(&entry);
        TABLE(free_entry)(table, &entry);
    }
    return taken;
}

static void ADAPT(erase_entry)(void *table, void *entry)
{
    TABLE(erase_entry)(table, entry);
}

static size_t ADAPT(erase_batch)(void *table, const item *items, size_t count)
{
    static ADAPT(batch) batch;
    ADAPT(lend_batch)(&batch, items, count);
    const size_t erased = TABLE(erase_batch)(table, batch.keys, count);
    ADAPT(reclaim_batch)(&batch, count, NULL);
    return erased;
}

static bool ADAPT(is_multiple)(const ENTRY *entry, void *divisor)
{
    return ADAPT(read)(entry).id % *(const uint32_t *)divisor == 0;
}

static size_t ADAPT(erase_multiples)(void *table, uint32_t divisor)
{
    return TABLE(erase_if)(table, ADAPT(is_multiple), &divisor);
}

static hk_status ADAPT(unite)(void *table, const void *other)
{
    return TABLE(union)(table, other);
}

static void ADAPT(filter)(void *table, const void *other, bool keep_shared)
{
    (keep_shared ? TABLE(intersection) : TABLE(difference))(table, other);
}

static hk_status ADAPT(reserve)(void *table, size_t entries)
{
    return TABLE(reserve)(table, entries);
}

static hk_status ADAPT(shrink)(void *table)
{
    return TABLE(shrink)(table);
}

static hk_status ADAPT(rehash)(void *table, size_t slots)
{
    return TABLE(rehash)(table, slots);
}

#endif
