/* One table shared by two source files: stock.c fills it, and this file reads it.
 *
 * Put hashkit.h beside these files, then:  cc main.c stock.c && ./a.out */
#include <stdio.h>

#include "stock.h"

int main(void)
{
    stock shelf = {0};
    hk_status status = receive(&shelf, "bolt", 40);
    if (status == HK_OK)
        status = receive(&shelf, "nut", 25);
    if (status == HK_OK)
        status = receive(&shelf, "bolt", 10);

    const int *const bolts = stock_get(&shelf, "bolt");
    if (status == HK_OK)
        printf("%zu items, %d bolts\n", stock_size(&shelf), bolts != NULL ? *bolts : 0);
    else
        fprintf(stderr, "%s\n", hk_status_text(status));
    stock_destroy(&shelf);
    return status != HK_OK;
}
