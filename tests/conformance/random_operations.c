/* Seeded random operations, with failing allocations and weak hashes, against the model. */
#include "conformance/interpreter.h"
#include "conformance/suite.h"

static void run_programs(const subject *is, uint64_t first_seed)
{
    static uint8_t program[1500];
    const unsigned programs = subject_has(is, COMPACT) ? SCALED(12, 3) : SCALED(3, 1);
    hk_random source = hk_random_start(first_seed + (uint64_t)is->kind * 1000 + is->traits);
    for (unsigned run = 0; run < programs; run++) {
        for (size_t i = 0; i < sizeof program; i++)
            program[i] = (uint8_t)hk_random_next(&source);
        interpret(is, program, sizeof program);
    }
}

/* Two tests, so that they run side by side. */
CONFORMANCE(random_operations, agree_with_the_model, ANY)
{
    run_programs(is, 1);
}

CONFORMANCE(random_operations, agree_with_the_model_under_other_seeds, ANY)
{
    run_programs(is, 1000000);
}
