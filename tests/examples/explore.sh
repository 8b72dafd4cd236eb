#!/bin/bash
# Checks the explore program, which is the argument, on exercises and on input that it must refuse.
set -uo pipefail
explore=$1
failures=0

# expect STATUS TEXT INPUT ARGUMENTS...: the output, with its spaces and lines run together, must contain TEXT.
expect() {
    local status=$1 text=$2 input=$3 output actual
    shift 3
    # shellcheck disable=SC2059 # the input has escapes
    output=$(printf "$input" | "$explore" "$@" 2>&1)
    actual=$?
    if [ "$actual" -ne "$status" ] || ! tr -s ' \n' ' ' <<< "$output" | grep -qF -- "$text"; then
        printf 'explore %s: expected status %s and "%s", got %s and\n%s\n' "$*" "$status" "$text" "$actual" "$output"
        failures=$((failures + 1))
    fi
}

expect 0 'usage: explore' '' --help
expect 0 'insert 194: slot 7 taken, slot 5 taken, placed in 3' '' --kind double --hash2 multiplication 7 49 194
expect 0 'insert 14: slot 1 taken, placed in 4' '' --kind double -m 13 1 14
expect 0 'insert 49: slot 9 taken, placed in 6' '' --kind double -m 10 --hash2 reverse:7 89 49
expect 0 'insert 22: slot 0 taken, slot 4 taken, placed in 3' '' --kind quadratic --c1 1 --c2 3 0 11 22
expect 0 '95 placed in T1[7]' '' --kind cuckoo --hash2 multiplication 59 51 95 26
expect 0 '0 | 2 -> 1 -> 0 1 | 4 -> 3' '' --kind chained -m 2 --hash carter-wegman:2,0,5 0,1,2,3,4
expect 0 'insert APPLE: placed in 7 find APPLE: found in 7' '' -m 97 --hash horner:255 APPLE find APPLE
expect 0 'insert find: placed' '' --hash horner:31 =find
expect 0 'insert -3: placed in 8' '' -3
expect 0 'find 22: bucket 0, found in S0' '' --kind perfect 11 22 5 find 22
expect 0 'load 0.273' '' --show stats 1 2 3
expect 0 '0 entries' ''
for input in '1,2,3' '1 2\t3\n' '1\r\n2\r\n3\r\n' '1\r2\r3' '\xEF\xBB\xBF1, 2,\n\n3'; do
    expect 0 '3 entries, m = 11 0 | . 1 | 1 2 | 2 3 | 3' "$input" --show table
done

expect 1 'a key was refused' '' --kind direct 11
expect 1 '4 is repeated' '' --kind perfect 1 4 4
expect 1 'at least 3' '' --kind perfect -m 2 1 2 3
expect 0 'erase cat: found' '' --hash horner:31 cat delete cat
expect 2 'no coefficients' '' --c1 1 5
expect 1 '2 entries, m = 2' '' -m 2 1 2 3
expect 2 "argument 4, column 3: '4x'" '' -m 7 1 3,4x
expect 2 "line 3, column 3: '1.5'" '1\r\n2\r3 1.5'
expect 2 'too large' '99999999999999999999'
expect 2 'UTF-16' '\xFF\xFE1\x00'
expect 2 "'linar' is not one" '' --kind linar
expect 2 "'--size' is not one" '' --size 3
expect 2 'no value' '' -m
expect 2 "'0' is not between" '' -m 0
expect 2 "'-4'" '' -m -4
expect 2 'prime' '' --hash carter-wegman:1,2,6
expect 2 'whole number' '' --hash carter-wegman:1,2
expect 2 'parameters' '' --hash horner
expect 2 'power of two' '' --kind binary 1
expect 2 'no second hash' '' --hash2 division 1
expect 2 'perfect table can' '' --kind perfect 1 erase 1

[ "$failures" -eq 0 ] && echo "explore: all cases pass"
