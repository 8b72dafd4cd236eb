#!/bin/bash
# Checks the rules of docs/architecture.md: names are used only from their own layer up, and only two files
# outside a kind's folder name a kind.
set -euo pipefail
export LC_ALL=C
cd hashkit

fail() {
    echo "layers: $1" >&2
    exit 1
}

names_of() {
    find "$@" -name names.h -exec sed -n 's/^#define \(hk[tm]_[a-z_0-9]*\) .*/\1/p' {} + | sort -u
}

uses_only() {
    local strays
    strays=$(cat "$1"/*.h | grep -oE '\bhk[tm]_[a-z_0-9]+' | sort -u | comm -23 - <(names_of "$@"))
    [ -z "$strays" ] || fail "$1 uses $strays"
}

uses_only entry
for folder in table/*; do
    # A kind may be built on a folder such as windows/, whose traits it then includes.
    mapfile -t base < <(sed -n 's|^#include "../\(.*\)/traits.h"|table/\1|p' "$folder"/*.h)
    uses_only "$folder" "${base[@]}" table/common entry
done
! grep -rlE '\bhk[tm]_' inspect file hash memory system core || fail "plain C uses a table's names"

# Each of these may include only from itself and those after it.
plain=(inspect file hash memory system core)
for i in "${!plain[@]}"; do
    below=$(IFS='|' && echo "${plain[*]:i}")
    ! grep -H '^#include "\.\./' "${plain[i]}"/*.h | grep -vE "\"\.\./($below)/" || fail "these include upward"
done

kinds=$(sed -n 's/^#define \(HK_[A-Z]*\) .*/\1/p' generate/kinds.h | paste -sd '|')
naming=$(grep -rlE "\b($kinds)\b" generate api table/common entry inspect file hash memory system core | sort | paste -sd ' ')
[ "$naming" = "generate/kinds.h generate/parameters.h" ] || fail "these name a kind: $naming"
echo "layers: calls go one way"
