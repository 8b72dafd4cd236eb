/* The part of inspection that is the same for all tables, included once. */
#ifndef HKI_INSPECT_COMMON_H
#define HKI_INSPECT_COMMON_H

#include "event.h"
#include "label.h"
#include "view.h"
#include "narration.h"

#endif
