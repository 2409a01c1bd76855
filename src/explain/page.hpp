// Lays a trace out in 80 columns: headings, remarks, tables, and a pattern under a text.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "explain/traced_input.hpp"
#include "io/joined.hpp"
#include "io/writer.hpp"

namespace needlework {

/// Colour only repeats what the words say.
enum class TextStyle { plain, heading, good, bad };

class TracePage {
public:
    static constexpr size_t width = 80;

    TracePage(Writer& out, bool colour) : out_(out), colour_(colour) {}

    void line(size_t indent, const std::string& text, TextStyle style = TextStyle::plain);

    /// A heading, after an empty line unless it is the first thing on the page.
    void heading(const std::string& text);

    /// An indented remark. If it is too long, it is broken between its parts.
    template <class... Parts>
    void say(const Parts&... parts) {
        remark({joined(parts)...});
    }

    struct Row {
        std::string label;
        std::function<std::string(size_t)> cell;
    };

    /// Cells [begin, end) of each row, right-aligned in `cell_width` columns.
    void rows(const std::vector<Row>& rows, size_t begin, size_t end, size_t cell_width);

    /// Rows of `size` cells, continued in further blocks if they are too long.
    void table(const std::vector<Row>& table_rows, size_t size);

private:
    void remark(const std::vector<std::string>& parts);

    Writer& out_;
    bool colour_;
    bool blank_ = true;
};

TracePage::Row index_row();
TracePage::Row symbol_row(const TracedInput& traced, std::string label, std::u32string_view text);

/// Draws a pattern under the part of a text where the work is, and marks characters in it.
class Alignment {
public:
    /// The text is read cyclically for `length` characters.
    Alignment(TracePage& page, const TracedInput& traced, std::string text_name,
              std::u32string_view text, size_t length, std::string pattern_name);

    /// Puts `pattern` at `start`, under a heading. It is drawn when it is first marked.
    void place(size_t start, std::u32string_view pattern, const std::string& heading);

    /// Points at the text's character `at`, drawing again if that is out of sight.
    void mark(size_t at, const std::string& remark, TextStyle style);

private:
    void draw(size_t focus);

    TracePage& page_;
    const TracedInput& traced_;
    std::string text_name_, pattern_name_;
    std::u32string_view text_, pattern_;
    size_t length_, start_ = 0;
    size_t begin_ = 0, end_ = 0, cell_width_ = 0;  // of the last drawing
};

}  // namespace needlework
