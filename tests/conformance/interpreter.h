/* Reads bytes as a choice of options and then as operations on two tables, checking each against the model.
 * Any bytes will do: the suite passes seeded random ones, and the fuzzer its own. */
#ifndef TESTS_INTERPRETER_H
#define TESTS_INTERPRETER_H

#include "conformance/subject.h"

void interpret(const subject *is, const uint8_t *bytes, size_t length);

#endif
