#!/bin/bash
# Runs the word counter on files as people really have them.
set -euo pipefail
export LC_ALL=C
program=$(realpath "$1")
sample=$PWD/examples/sample.txt
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
    echo "word_frequency: $1" >&2
    exit 1
}

# Whether the program's counts for some files are those of sort | uniq -c on standard input.
counts_match() {
    tr -s ' \n' '\n\n' | sort | uniq -c | sort > expected
    "$program" "$@" | sort | cmp -s expected - || fail "wrong counts for $*"
}

is_refused() {
    if "$program" "$sample" "$1" > output 2> message; then fail "$1 was accepted"; fi
    grep -q "$1: .*$2" message || fail "the message for $1 does not say '$2'"
    [ ! -s output ] || fail "partial counts were printed for $1"
}

sed 's/$/\r/' "$sample" > crlf
{ printf '\xEF\xBB\xBF'; cat "$sample"; } > marked
head -c -1 "$sample" > unfinished
for file in "$sample" crlf marked unfinished; do
    counts_match "$file" < "$sample"
done
cat "$sample" "$sample" | counts_match unfinished marked

head -c 3000000 /dev/zero | tr '\0' x > long
counts_match long < long
: > empty
counts_match empty < empty
counts_match /usr/share/dict/american-english-insane < /usr/share/dict/american-english-insane
[ "$(echo 'a a' | "$program" -)" = '      2 a' ] || fail "- is not standard input"

for encoding in UTF-16 UTF-16LE UTF-16BE; do
    iconv -f UTF-8 -t "$encoding" "$sample" > "wide-$encoding"
    is_refused "wide-$encoding" UTF-16
done
printf '\xFF\xFE\x2D\x4E' > without-nul
is_refused without-nul UTF-16
is_refused missing 'No such file'
mkdir folder
is_refused folder 'Is a directory'
if "$program" "$sample" > /dev/full 2> message; then fail "a failed write went unnoticed"; fi
echo "word_frequency: all inputs handled"
