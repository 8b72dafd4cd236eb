#!/bin/bash
# Holds the guide's list of system calls against what strace sees calls.c make. The arguments are the warnings.
set -euo pipefail
export LC_ALL=C
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A line for each step and each call or advice in it. The program's own chown does not count.
calls_of() {
    strace -o "$work/trace" "$@"
    awk -F '"' '/^write\(-1, / { step = $2; next }
        step != "" && !/^chown/ {
            print step "|" substr($0, 1, index($0, "(") - 1)
            if (match($0, /MADV_[A-Z_]+/)) print step "|" substr($0, RSTART, RLENGTH)
        }' "$work/trace" | sort -u
}

gcc -std=c11 -O1 -fno-builtin "$@" -I. tests/system/{calls,quiet_heap}.c -o "$work/calls"
{
    calls_of "$work/calls" "$work/table"
    # The same on a kernel that lacks the newer calls, with and without /dev/urandom.
    calls_of -e inject=getrandom,statx:error=ENOSYS "$work/calls" "$work/table" | grep -v '^`save_path`'
} | sort -u > "$work/made"

while IFS='|' read -r step call; do
    grep -F "| $step" docs/guide.md | cut -d '|' -f 3 | grep -qF "\`$call\`" ||
        { echo "calls: the guide does not list $call under $step" >&2; exit 1; }
done < "$work/made"
# The rest are for an access list, another group, and the last resort for a seed.
sed -n '/^| When | Calls/,/^$/p' docs/guide.md | cut -d '|' -f 3 | grep -oE '`[A-Za-z_0-9]+`' | tr -d '`' |
    grep -vxE 'fsetxattr|fchown|unlink|getpid|gettimeofday' | while read -r call; do
    grep -q "|$call$" "$work/made" || { echo "calls: the guide lists $call, which was not made" >&2; exit 1; }
done

gcc -std=c11 -O1 -fno-builtin "$@" -I. -DHK_SEED=1 -DHK_NO_HUGE_PAGES tests/system/{calls,quiet_heap}.c -o "$work/calls"
[ -z "$(calls_of "$work/calls")" ] || { echo "calls: HK_SEED and HK_NO_HUGE_PAGES leave some" >&2; exit 1; }
