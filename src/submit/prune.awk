# Keeps only what main() needs of inline.awk's output.
# The unit is a paragraph: top-level lines up to a blank one, with a whole #if block counting as one.
# A paragraph stays if one that stays mentions a name that it declares. A file's opening comment and
# system includes stay if any of its paragraphs does.
# With marks=1 the "//@" lines stay too, so that the output can be pruned again.
# Usage: awk [-v marks=1] -f code.awk -f prune.awk

/^\/\/@ / && closer == "" {
    if (at_top_level()) {
        end_paragraph()
        file = $2
    }
    next
}

{
    blank = closer == "" && $0 ~ /^[ \t]*$/
    code = code_of($0)
    if (at_top_level() && structure()) next
    text = text $0 "\n"
    conditionals += nesting_of(code)
    body = body " " code
    if (match(code, /^[ \t]*#[ \t]*define[ \t]+[A-Za-z0-9_]+/)) {
        outline = outline ";" last_name(substr(code, 1, RLENGTH)) "=;"
    } else if (code !~ /^[ \t]*#/) {
        add_to_outline(code)
    }
}

END {
    end_paragraph()
    for (i = 1; i <= count; i++) if (!(i in named)) keep(i)
    want("main")
    print_includes(includes[""])
    for (i = 1; i <= count; i++) if (i in kept) print_includes(includes[file_of[i]])
    for (i = 1; i <= count; i++) if (i in kept) print_paragraph(i)
    if (namespace_is_open) print "\n}  // namespace needlework"
}

function at_top_level() {
    return conditionals == 0 && brackets == 0
}

# Takes the line if it only separates or surrounds paragraphs.
function structure() {
    if (!blank && code !~ /^#include *<|^namespace( needlework)? *[{] *$|^[}] *$/) return 0
    end_paragraph()
    if (code ~ /^#/) includes[file] = includes[file] $0 "\n"
    else if (!blank) namespaces += code ~ /^[}]/ ? -1 : 1
    return 1
}

# The outline of a paragraph is its code with nothing inside the brackets.
function add_to_outline(line,    bracket) {
    while (match(line, /[(){}]/)) {
        bracket = substr(line, RSTART, 1)
        if (brackets == 0) outline = outline substr(line, 1, RSTART)
        brackets += bracket ~ /[({]/ ? 1 : -1
        if (brackets == 0 && bracket == "}") outline = outline ";"
        line = substr(line, RSTART + 1)
    }
    if (brackets == 0) outline = outline line " "
}

function last_name(words) {
    sub(/[^A-Za-z0-9_]*$/, "", words)
    sub(/^.*[^A-Za-z0-9_]/, "", words)
    return words
}

function end_paragraph(    statements, i, statement, name) {
    if (body ~ /[^ \t]/) {
        count++
        text_of[count] = text
        body_of[count] = body
        file_of[count] = file
        in_namespace[count] = namespaces > 0
        gsub(/template *<[^>]*>/, "", outline)
        gsub(/enum class/, "enum", outline)
        gsub(/using std::/, "", outline)
        # A conditional include brings whole namespaces, which are left unnamed and so stay.
        for (i = outline ~ /namespace/ ? 0 : split(outline, statements, ";"); i > 0; i--) {
            statement = statements[i]
            if (match(statement, /^ *(class|struct|enum|using) +[A-Za-z0-9_]+/) ||
                match(statement, /[A-Za-z0-9_]+ *[({=]/)) {
                name = last_name(substr(statement, RSTART, RLENGTH))
                declarers[name] = declarers[name] " " count
                named[count] = 1
            }
        }
    } else if (text != "") {
        comment[file] = comment[file] text
    }
    text = body = outline = ""
}

function want(name,    paragraphs, i) {
    if (name in declarers) for (i = split(declarers[name], paragraphs, " "); i > 0; i--) keep(paragraphs[i])
}

function keep(paragraph,    mentions, names, i) {
    if (paragraph in kept) return
    kept[paragraph] = 1
    mentions = body_of[paragraph]
    gsub(/(\.|->|std::)[A-Za-z0-9_]+/, " ", mentions)
    for (i = split(mentions, names, /[^A-Za-z0-9_]+/); i > 0; i--) want(names[i])
}

function print_includes(list,    lines, n, i) {
    n = split(list, lines, "\n")
    for (i = 1; i < n; i++) if (!included[lines[i]]++) print lines[i] | "LC_ALL=C sort"
}

function print_paragraph(i) {
    close("LC_ALL=C sort")
    if (namespace_is_open && !in_namespace[i]) print "\n}  // namespace needlework"
    if (!namespace_is_open && in_namespace[i]) print "\nnamespace needlework {"
    namespace_is_open = in_namespace[i]
    if (marks && file_of[i] != last_file) print "\n//@ " (last_file = file_of[i])
    if (comment[file_of[i]] != "") printf "\n%s", comment[file_of[i]]
    comment[file_of[i]] = ""
    printf "\n%s", text_of[i]
}
