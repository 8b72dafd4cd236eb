/* This puts the table's functions in this file, once for the whole program. */
#define STOCK_IMPLEMENTATION
#include "stock.h"

hk_status receive(stock *shelf, const char *item, int quantity)
{
    const stock_result result = stock_insert(shelf, item, 0);
    if (result.status == HK_OK)
        result.entry->value += quantity;
    return result.status;
}
