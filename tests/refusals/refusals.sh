#!/bin/bash
# Misuse must stop the compile with one error, in at most 15 lines. The arguments are compilers.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
    cat "$work/case.c" "$work/output" >&2
    echo "refusals: $1" >&2
    exit 1
}

cases=0
while IFS='|' read -r words body parameters; do
    words=${words% }
    {
        echo 'typedef struct { int x, y; } point;'
        tr ';' '\n' <<< "$parameters" | sed 's/^/#define/'
        echo '#include "hashkit.h"'
        echo "int main(void) { $body }"
    } > "$work/case.c"
    for compiler in "$@"; do
        if LC_ALL=C "$compiler" -I. -c "$work/case.c" -o "$work/case.o" > "$work/output" 2>&1; then
            [ -z "$words" ] || fail "$compiler accepts this"
            continue
        fi
        [ -n "$words" ] && grep -qF "$words" "$work/output" || fail "$compiler does not say: $words"
        [ "$(grep -c 'error: ' "$work/output")" -eq 1 ] || fail "$compiler gives several errors"
        [ "$(wc -l < "$work/output")" -le 15 ] || fail "$compiler gives more than 15 lines"
    done
    cases=$((cases + 1))
done < <(grep -v '^#' tests/refusals/cases.txt)

# The compiler words this one itself, at its own length.
printf '%s\n' '#define HK_SET t, unsigned __int128' '#define HK_FAMILY hk_siphash' '#include "hashkit.h"' > "$work/case.c"
for compiler in "$@"; do
    ! LC_ALL=C "$compiler" -I. -fsyntax-only "$work/case.c" > "$work/output" 2>&1 && grep -q conversion "$work/output" ||
        fail "$compiler lets a family cut a key short"
done
echo "refusals: $cases cases"
