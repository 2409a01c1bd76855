# code_of(line) is a line of C++ less its comments and the insides of its literals. Call it on each
# line in turn: block comments, raw strings and continued // comments carry over in `closer`.
function code_of(line,    code, at, token) {
    if (closer == "\n") {
        if (line !~ /\\$/) closer = ""
        return ""
    }
    code = ""
    while (line != "") {
        if (closer != "") {
            at = index(line, closer)
            if (at == 0) return code
            line = substr(line, at + length(closer))
            closer = ""
            code = code " "
        }
        if (!match(line, /\/\/|\/\*|R"[^(" ]*\(|"([^"\\]|\\.)*"|'([^'\\]|\\[^']+|\\')'/)) break
        token = substr(line, RSTART, RLENGTH)
        code = code substr(line, 1, RSTART - 1)
        line = substr(line, RSTART + RLENGTH)
        if (token == "//") {
            if (line ~ /\\$/) closer = "\n"
            return code
        }
        if (token == "/*") closer = "*/"
        else if (token ~ /^R/) closer = ")" substr(token, 3, length(token) - 3) "\""
        else code = code "\"\""
    }
    return code line
}

# +1 if `code` opens a preprocessor conditional, -1 if it closes one.
function nesting_of(code) {
    return (code ~ /^[ \t]*#[ \t]*if/) - (code ~ /^[ \t]*#[ \t]*endif/)
}
