# Reads gcov's listings. A line of the library counts as run if any table in any test ran it.
BEGIN { FS = ":" }
$3 == "Source" && $2 + 0 == 0 { file = $4; sub(/^\.\//, "", file); while (sub(/[a-z]+\/\.\.\//, "", file)) continue }
file ~ /^hashkit\// && $2 + 0 > 0 && $1 !~ /-$/ {
    line = file ":" ($2 + 0)
    run[line] += $1 + 0
}
END {
    for (line in run) {
        lines++
        if (run[line] > 0)
            covered++
        else
            print line | "sort -t: -k1,1 -k2n > " missed
    }
    printf "coverage: %d of %d lines, %.1f%%; the rest are listed in %s\n", covered, lines, 100 * covered / lines, missed
    exit covered < 0.95 * lines
}
