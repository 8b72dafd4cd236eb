#!/bin/bash
# Fails if the library defines a macro or a file-scope name outside hk, HK and the table's own name.
set -euo pipefail
export LC_ALL=C
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

names_in() {
    clang -std=c11 -I. -dM -E "$1" | awk '{ sub(/\(.*/, "", $2); print $2 }'
    clang -std=c11 -I. -fsyntax-only -fno-color-diagnostics -Xclang -ast-dump "$1" |
        grep -E '^[|`]-(Function|Var|Typedef|Record|Enum)Decl|^[| ] [|`]-EnumConstantDecl' | grep -v ' implicit ' |
        sed -E "s/ '.*//; s/ definition$//" | awk '$NF ~ /^[A-Za-z_][A-Za-z_0-9]*$/ { print $NF }'
}

for kind in $(seq 12); do
    printf '#define HK_MAP mine%s, int, int\n#define HK_KIND %s\n#define HK_INSPECT\n#define HK_FILES\n#include "hashkit.h"\n' "$kind" "$kind"
done > "$work/tables.c"
echo "${1:-}" >> "$work/tables.c"

# What the system's own headers declare is not ours.
{
    echo '#define XXH_INLINE_ALL'
    grep -rhoE '^#include <[a-z/]+\.h>' hashkit | grep -v -e '<intrin' -e '<sys/stat' | sort -u
    # The tags in the system's own prototypes.
    echo 'struct timeval; struct statx; struct stat64;'
} > "$work/system.c"

comm -23 <(names_in "$work/tables.c" | sort -u) <(names_in "$work/system.c" | sort -u) > "$work/ours"
grep -q '^mine1_insert$' "$work/ours"
if grep -vE '^(hk[imt]?_|HKI?_|mine[0-9]+(_|$))|__.*__$|^(struct|union|enum|referenced)$' "$work/ours"; then
    echo "these names leak" >&2
    exit 1
fi
