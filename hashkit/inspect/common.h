/* The part of inspection that is the same for all tables, included once. */
#ifndef HKI_INSPECT_COMMON_H
#define HKI_INSPECT_COMMON_H

#include "dot.h"
#include "dump.h"
#include "narration.h"
#include "statistics.h"

#endif
