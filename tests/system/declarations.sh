#!/bin/bash
# Compiles declarations.c for every target, and checks that only system/ declares anything of the system's.
# The arguments are the warning flags.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
test=tests/system/declarations.c

fail() {
    echo "declarations: $1" >&2
    exit 1
}

for compile in gcc clang musl-gcc {i686,aarch64,s390x}-linux-gnu-gcc 'i686-linux-gnu-gcc -D_FILE_OFFSET_BITS=64'; do
    $compile -std=c11 "$@" -I. -DHK_USE_XXHASH=0 -fsyntax-only $test
done

! grep -rlE 'HKI_SYMBOL|HKI_IMPORT|dllimport|<(sys/|unistd|fcntl)' hashkit --include='*.h' --exclude-dir=system ||
    fail "these reach the system by themselves"
declared=$(sed -n 's/^HKI_EXTERN [^(]*hki_\([a-z_0-9]*\)(.*/\1/p' hashkit/system/*.h | sort)
[ -z "$(uniq -d <<< "$declared")" ] || fail "$(uniq -d <<< "$declared") is declared twice"
constants=$(sed -n 's/^    HKI_\([A-Z_]*\) = [-0-9].*/\1/p' hashkit/system/{pages,posix_calls,checkers,windows_files}.h)
for name in $declared $constants; do
    # Those that Linux does not use are called by way of mocks, in entropy.c and tests/files/faults.c.
    case $name in arc4random_buf | getentropy | mkstemps | F_FULLFSYNC | LONGEST_PATH) continue ;; esac
    grep -qE "[(_]$name\b" $test tests/files/windows.c || fail "$name is not held against a header"
done

# The instructions that call Valgrind, where it cannot be run: the five that its own header gives, in a row.
instructions() {
    $1-linux-gnu-gcc -O1 -I. -idirafter /usr/include -DHK_USE_XXHASH=0 -c -x c - -o "$work/ask.o"
    $1-linux-gnu-objdump -d --no-show-raw-insn "$work/ask.o" | cut -f 2- | grep -m 1 -A 4 -E '^(ror|rol|lr)\b'
}
for target in i686 aarch64 s390x; do
    real=$(printf '#include <valgrind/valgrind.h>\nlong ask(void) { return RUNNING_ON_VALGRIND; }' | instructions $target)
    ours=$(printf '#include "hashkit.h"\nlong ask(void) { return hki_heap_is_watched(); }' | instructions $target)
    [ "$real" = "$ours" ] || fail "$target calls Valgrind by $ours"
done
