# Drops each member function that is a paragraph of its own and is named only where it is defined.
# Usage: awk -f code.awk -f prune_members.awk

BEGIN { RS = "" }

{
    text[NR] = $0
    member = ""
    signatures = 0
    line_count = split($0, lines, "\n")
    for (i = 1; i <= line_count; i++) {
        code = code_of(lines[i])
        for (j = split(code, names, /[^A-Za-z0-9_]+/); j > 0; j--) mentions[names[j]]++
        if (code ~ /^[^\t]/) signatures += 2
        if (code ~ /^\t[A-Za-z]/ && code !~ /^\ttemplate/ && ++signatures && match(code, / [a-z_]+\(/)) {
            member = substr(code, RSTART + 1, RLENGTH - 2)
        }
    }
    if (signatures == 1 && code ~ /[}]$/ && member != "" && member != "operator") definitions[defines[NR] = member]++
}

END {
    for (i = 1; i <= NR; i++) {
        if (!(i in defines) || mentions[defines[i]] != definitions[defines[i]]) print text[i] "\n"
    }
}
