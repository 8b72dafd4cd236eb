# Writes each whole program in the Markdown files to DIRECTORY/PAGE-LINE.c. If the next fenced block is
# marked `text`, it is the program's output, and goes beside it as .out.

FNR == 1 { program = "" }

/^```/ && !fenced {
    fenced = 1
    language = substr($0, 4)
    start = FNR
    block = ""
    next
}

/^```/ {
    fenced = 0
    if (language == "text" && program != "")
        printf "%s", block > (program ".out")
    program = ""
    if (language == "c" && block ~ /int main\(/) {
        page = FILENAME
        gsub(/.*\/|\.md$/, "", page)
        program = directory "/" page "-" start
        printf "%s", block > (program ".c")
    }
    next
}

fenced { block = block $0 "\n" }
