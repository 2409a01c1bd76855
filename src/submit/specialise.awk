# Fixes main.cpp's choices, takes out the observers that only traces and counters need, and indents
# with tabs, which saves an eighth of the size.
# Usage: awk -v layout=NAME -v answer=NAME -v searcher=NAME -v source=TYPE -f specialise.awk

BEGIN { RS = "" }

function choose(name, value) {
    if (match($0, " " name " = [^;]*;")) {
        $0 = substr($0, 1, RSTART) name " = " value substr($0, RSTART + RLENGTH - 1)
    }
}

{
    choose("chosen_layout", layout)
    choose("chosen_answer", answer)
    choose("chosen_searcher", searcher)
    choose("ChosenSource", source)

    gsub(/\n *observe\([^;]*;/, "")
    gsub(/ *template <class Observer( = Unobserved)?>\n/, "")
    gsub(/,[ \n]*(class Observer( = Unobserved)?|Observer&&? observe( = [{][}])?|observe)/, "")

    gsub(/\n    /, "\n\t")
    sub(/^    /, "\t")
    while (gsub(/\t    /, "\t\t")) continue
    print $0 "\n"
}
