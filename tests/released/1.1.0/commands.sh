#!/bin/bash
# The new make target, explore's new options, and freeze. Runs in the top directory; the argument is explore, and
# freeze lies beside it.
set -euo pipefail
unset MAKEFLAGS MFLAGS MAKELEVEL
explore=$1
freeze=$(dirname "$explore")/freeze
work=$(mktemp -d "$(dirname "$explore")/released.XXXXXX")
trap 'rm -rf "$work"' EXIT

fail() {
    echo "released: $1" >&2
    exit 1
}

grep -q '^ *bench-cases ' <<< "$(make -s help)" || fail "make bench-cases is gone"

# expect STATUS TEXT ARGUMENTS...: the output, with its spaces and lines run together, must contain TEXT.
expect() {
    local status=0 output
    output=$("$explore" "${@:3}" 2>&1 < /dev/null) || status=$?
    [ "$status" -eq "$1" ] && [[ $(tr -s ' \n' ' ' <<< "$output") == *"$2"* ]] ||
        fail "explore ${*:3}: expected status $1 and \"$2\", got $status and: $output"
}

# prints TEXT COMMAND...: it must succeed, and print just TEXT.
prints() {
    local output
    output=$("${@:2}" < /dev/null) && [ "$output" = "$1" ] || fail "${*:2}: expected \"$1\", got: $output"
}

slots() {
    prints "$1" "$explore" --show slots "${@:2}"
}

# home SLOT FORMULA KEY
home() {
    expect 0 "insert $3: placed in $1 " -m 101 --show trace --hash "$2" "$3"
}

slots '13 94 39 16 5 44 88 11 12 23 20' --hash '(3k + 5) mod 11' 12, 44, 13, 88, 23, 94, 11, 39, 20, 16 and 5
home 42 'x^2 + x² - 2x + 3*x div 2 % 5 + m' 5
home 6 '2 × key · 3 ÷ 2 − 9' 5
home 12 'floor(k/2) + ceil(k/2) + ⌊k/3⌋ + ⌈k/3⌉' 7
home 57 'abs(1 - k) + |2 - k| + sqrt(k) + digitsum(k) + prime(k)' 16
home 62 'floor(m frac(phi k))' 1
home 7 'floor(10φ + 0.9k)' 1
home 98 '-k' 3
home 4 '(-k) mod 7' 3
expect 2 '' --hash 'k/10' 25

slots '0 14 . 7 . . .' -m 7 --kind double --hash2 '5 - (k mod 5)' 0 7 14
slots '. 4 . / . . 1' -m 3 --kind cuckoo --hash2 '⌊k/3⌋ + 2' 1 4
slots '0 7 . 14 . . .' -m 7 --kind quadratic --c1 1/2 --c2 1/2 0 7 14
slots '0 . . 14 . 7 .' -m 7 --offsets 5i 0 7 14
slots '0 . . . . 14 7' -m 7 --offsets -i 0 7 14
slots '0 7 . . 21 . 14' -m 7 --offsets alternating 0 7 14 21
slots '0 . 14 7 . . .' -m 7 --offsets 0,3,9 0 7 14
slots '. 1 . . . . 8' -m 7 --hash 0 --offsets 'k + 2i + 3i²' 1 8
slots '. A B C .' -m 5 --letters 1 CAB
slots 'E . . . Y B' -m 6 --given B=5,Y=4,E=0 B Y E
slots '. B . . Y' -m 5 --kind double --given B=1/2,Y=1/3 B Y
slots '. 4>1 .' -m 3 --kind chained --chain front 1 4
slots '. 1>4 .' -m 3 --kind chained --chain back 1 4
slots 'x 3 .' -m 3 --delete mark 0 3 delete 0
slots '3 . .' -m 3 --delete shift 0 3 delete 0
slots '. 1 2 .' -m 4 --grow-at 1/2 1 2
slots '. 1 2 3 . . . . . . .' -m 4 --grow-at 1/2 1 2 3
slots '. 1 2 3 . . . . .' -m 4 --grow-above 0.7 --grow-to 2m+1 1 2 3
slots '. . . . 4' -m 3 4 rehash 5
slots '. . 6 1 / 11 / / 2 /' -m 5 --kind perfect --hash carter-wegman:3,2,29 --draws 4:11 1 2 6 11
slots '/ . . 4 1 /' -m 3 --kind perfect --prime 29 --draws 4:11,5:2 1 4
slots '. 1 7' -m 3 'Insert(1); insert(7).'
expect 0 '3 entries' --kind dense 1 2 3
expect 2 '' --kind linear --chain back 1

expect 0 'placed in 1 . 1 .' -m 3 --show trace,slots 1
expect 0 '12/7' -m 10 --hash '3k mod 7' --show probes 7 8 30 11 18 9 14
expect 0 '1 4 3' -m 5 --offsets 0,3,7 --show sequence 1
expect 0 '<html' --show html 1
expect 0 '' -m 7 --check '47 55 93 10 . 40 76' 76 93 40 47 10 55
expect 1 47 -m 7 --check '55 . 93 10 47 40 76' 76 93 40 47 10 55

printf 'word;code\nif;0x10\ndo;-2\n' > "$work/codes"
"$freeze" make --numbers --header --separator semicolon "$work/codes" "$work/codes.hk"
prints $'-2\n16' "$freeze" get "$work/codes.hk" 'do' 'if'

printf 'a,b\tc\nd,e\tf\n' > "$work/tabs"
"$freeze" make --separator tab "$work/tabs" "$work/tabs.hk"
"$freeze" list "$work/tabs.hk" > "$work/again"
"$freeze" make "$work/again" "$work/again.hk"
prints $'c\nf' "$freeze" get "$work/again.hk" a,b d,e

printf 'a,b\nc,d\n' > "$work/commas"
"$freeze" make --separator comma "$work/commas" "$work/map.hk"
prints d "$freeze" get "$work/map.hk" c
"$freeze" make --separator none "$work/commas" "$work/set.hk"
prints 1 "$freeze" get "$work/set.hk" c,d
"$freeze" make --array words "$work/commas" "$work/words.h"
grep -q 'static const unsigned char words\[' "$work/words.h" || fail "freeze --array writes no such array"
