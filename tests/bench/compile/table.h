/* One map of tables.c, called NAME. */
#ifdef KHASH

#ifdef STRINGS
#define DEFINE_KHASH(name) KHASH_MAP_INIT_STR(name, uint64_t)
#else
#define DEFINE_KHASH(name) KHASH_MAP_INIT_INT64(name, uint64_t)
#endif
DEFINE_KHASH(NAME)
typedef JOIN(JOIN(kh_, NAME), _t) NAME;

int JOIN(put_, NAME)(NAME *table, key_type key, uint64_t value)
{
    int result;
    const khint_t slot = JOIN(kh_put_, NAME)(table, key, &result);
    if (result >= 0)
        kh_val(table, slot) = value;
    return result >= 0;
}

uint64_t *JOIN(get_, NAME)(NAME *table, key_type key)
{
    const khint_t slot = JOIN(kh_get_, NAME)(table, key);
    return slot != kh_end(table) ? &kh_val(table, slot) : NULL;
}

int JOIN(erase_, NAME)(NAME *table, key_type key)
{
    const khint_t slot = JOIN(kh_get_, NAME)(table, key);
    JOIN(kh_del_, NAME)(table, slot);
    return slot != kh_end(table);
}

void JOIN(destroy_, NAME)(NAME *table)
{
    JOIN(kh_destroy_, NAME)(table);
}

#else

#define HK_MAP NAME, key_type, uint64_t
#include "hashkit.h"

#ifndef UNUSED
int JOIN(put_, NAME)(NAME *table, key_type key, uint64_t value)
{
    return JOIN(NAME, _put)(table, key, value).status == HK_OK;
}

uint64_t *JOIN(get_, NAME)(NAME *table, key_type key)
{
    return JOIN(NAME, _get)(table, key);
}

int JOIN(erase_, NAME)(NAME *table, key_type key)
{
    return JOIN(NAME, _erase)(table, key);
}

void JOIN(destroy_, NAME)(NAME *table)
{
    JOIN(NAME, _destroy)(table);
}
#endif

#endif
#undef NAME
