/* Pasting and quoting that expand their arguments first. */
#ifndef TESTS_TOKENS_H
#define TESTS_TOKENS_H

#define PASTE(left, right) left##right
#define JOIN(left, right) PASTE(left, right)
#define QUOTE(name) #name
#define NAME_OF(name) QUOTE(name)

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

#endif
