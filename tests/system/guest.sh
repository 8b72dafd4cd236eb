#!/bin/bash
# Builds a program that uses every part of system/ as other programs' builds would. The arguments are the
# single header's directory and the warning flags.
set -euo pipefail
single=$1
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
program=tests/files/round_trip.c

runs() {
    "$@" -o "$work/program"
    $(setarch -R true 2> /dev/null && echo setarch -R) "$work/program" "$work/table"
}

# The real declarations must come first, or GCC does not compare them.
for compiler in g++ clang++; do
    runs $compiler -std=c++17 -O2 -flto "$@" -I. tests/system/neighbour.cpp -x c++ $program
    # This one has no <stdio.h>.
    $compiler -std=c++17 -O2 -flto "$@" -I. tests/system/neighbour.cpp -x c++ tests/system/leak.c -o "$work/program"
done
for compiler in gcc clang; do
    runs $compiler -std=c11 -O2 -flto "$@" -I"$single" $program
done
runs clang -std=c11 -fsanitize=memory "$@" -I. $program
runs musl-gcc -std=c11 -O1 "$@" -I. $program

# A table's own functions stay hidden, and nothing of the library's is exported.
cat > "$work/hidden.c" << 'END'
#pragma GCC visibility push(hidden)
#define HK_SET hidden, const char *
#define HK_OWN_KEYS
#define HK_FILES
#define HK_INSPECT
#define HK_DECLARE
#define HK_IMPLEMENT
#include <hashkit.h>
#pragma GCC visibility pop
END
for compile in gcc clang 'g++ -x c++'; do
    $compile "$@" -I. -fPIC -shared -Wl,--no-undefined "$work/hidden.c" -o "$work/hidden.so"
    if nm -D --defined-only "$work/hidden.so" | grep -E 'hidden|hk'; then exit 1; fi
    if nm -D -u "$work/hidden.so" | grep -E 'getenv|environ'; then exit 1; fi
done

# The program's assert is its own, before the header or after it.
printf '#define assert(x) 7\n#include <hashkit.h>\n#define assert(x) 7\nint seven = assert(0);\n' |
    gcc -std=c11 "$@" -DHK_USE_XXHASH=1 -I. -fsyntax-only -x c -
