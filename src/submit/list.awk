# Prints a line for each submission, from the tools' mains and then the table of formats:
# NAME|RULES|LAYOUT|ANSWER|SEARCHER|TASK|INPUT|OUTPUT
# Usage: awk -f list.awk tools/*.cpp formats/table.cpp

/return run\(/ || row == "" && /^ *[{]"/ { row = " " }

row != "" { row = row $0 }

row != "" && /"[}],/ {
    split(row, strings, "\"")
    split(strings[3], fields, /[ ]*,[ ]*/)
    if (row ~ /return run/) add_tool()
    else add_format()
    row = ""
}

function add_tool() {
    tool[fields[2]] = strings[2]
    searcher[fields[2]] = fields[4]
    default_format[fields[2]] = strings[4]
}

function add_format(    bits, i, bit, rest) {
    for (i = split(fields[2], bits, /[ |]+/); i > 0; i--) {
        bit = bits[i]
        rest = "|" fields[3] "|" fields[4] "|" fields[5] "|"
        rest = rest (fields[6] == "Task::one_pattern" ? searcher[bit] : "nullptr")
        rest = rest "|" strings[4] "|" strings[6] "|" strings[8]
        print tool[bit] "." strings[2] rest
        if (strings[2] == default_format[bit]) print tool[bit] rest
    }
}
