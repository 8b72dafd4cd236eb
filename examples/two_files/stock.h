/* One table type for several source files: this header declares it, and stock.c implements it. */
#ifndef STOCK_H
#define STOCK_H

#define HK_MAP stock, const char *, int
#define HK_OWN_KEYS
#define HK_DECLARE
#ifdef STOCK_IMPLEMENTATION
#define HK_IMPLEMENT
#endif
#include "hashkit.h"

hk_status receive(stock *shelf, const char *item, int quantity);

#endif
