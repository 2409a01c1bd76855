# Prints the files named in the arguments with their #include "..." lines replaced by those files.
# Paths are relative to `root`. A line "//@ PATH" says which file the next lines come from.
# Usage: awk -v root=DIR -f code.awk -f inline.awk FILE...

BEGIN {
    for (i = 1; i < ARGC; i++) include(ARGV[i])
    exit
}

# A file that was included under a condition may not have been compiled there, so it is included
# again when it is next asked for, and a guard keeps it from being compiled twice.
function include(path,    guarded) {
    if (path in settled || path in reading) return
    guarded = depth > 0 || path in guard
    if (depth == 0) settled[path] = 1
    if (guarded) {
        if (!(path in guard)) guard[path] = "NEEDLEWORK_INCLUDED_" (++guards)
        print "#ifndef " guard[path]
        print "#define " guard[path]
    }
    reading[path] = 1
    copy(path)
    delete reading[path]
    if (guarded) print "#endif"
}

function copy(path,    line, code, status) {
    print "//@ " path
    while ((status = (getline line < (root "/" path))) > 0) {
        code = code_of(line)
        depth += nesting_of(code)
        if (code ~ /^[ \t]*#[ \t]*include[ \t]*""/) {
            sub(/^.*#[ \t]*include[ \t]*"/, "", line)
            include(substr(line, 1, index(line, "\"") - 1))
            print "//@ " path
        } else if (code !~ /^[ \t]*#[ \t]*pragma[ \t]+once/) {
            print line
        }
    }
    if (status < 0) {
        print "cannot read " root "/" path | "cat >&2"
        exit 2
    }
    close(root "/" path)
}
