#include "report/plot.hpp"

#include <cmath>

#include "report/markup.hpp"

namespace report {

namespace {

using std::size_t;
using std::string;

constexpr double page_width = 900, page_height = 470;
constexpr double panel_width = 350, panel_step = 440, first_left = 80, top = 40, bottom = 350;

struct Style {
    const char* dashes;
    const char* marker;  // the rest of a path that begins at the point
    const char* fill;
};

/// The last entrant is always our submission, and the one before it the naive search.
constexpr std::array<Style, 3> styles_from_last{{
    {"2 4", "m0 -6l6 10h-12z", "white"},
    {"9 5", "m-4.5 -4.5h9v9h-9z", "#999"},
    {"none", "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0", "black"},
}};
constexpr Style cut_off_style{"none", "m-6 0h12m-6 0v-13m-4 5l4 -5l4 5", "none"};

string xy(double x, double y) { return fixed(x, 1) + " " + fixed(y, 1); }

string stroke(const string& path, const string& colour, double width, const string& dashes = "none",
              const string& fill = "none") {
    return "<path d='M" + path + "' stroke='" + colour + "' stroke-width='" + fixed(width, 1) +
           "' stroke-dasharray='" + dashes + "' fill='" + fill + "'/>\n";
}

string marker(const Style& style, const string& place) {
    return stroke(place + style.marker, "black", 1.5, "none", style.fill);
}

string label(double x, double y, const string& text, const string& anchor = "middle",
             const string& attributes = "") {
    return "<text x='" + fixed(x, 1) + "' y='" + fixed(y, 1) + "' text-anchor='" + anchor + "'" +
           attributes + ">" + as_text(text) + "</text>\n";
}

/// 156250 gives 156k, and 1250000 gives 1.25M.
string short_count(size_t count) {
    const auto value = static_cast<double>(count);
    std::ostringstream text;
    text << std::setprecision(3);
    if (value >= 999'500) {
        text << value / 1e6 << 'M';
    } else if (value >= 1000) {
        text << value / 1e3 << 'k';
    } else {
        text << count;
    }
    return text.str();
}

class Panel {
public:
    /// The time axis runs from 10^low ms to a little above the cut-off.
    Panel(const Table& table, double left, int low) : table_(table), left_(left), low_(low) {}

    string axes(const string& title, const string& unit) const {
        const double middle = left_ + panel_width / 2;
        string svg = label(middle, top - 14, title, "middle", " font-weight='bold' font-size='16'");
        for (int power = low_; power <= high; ++power) {
            const double milliseconds = std::pow(10, power);
            svg += stroke(across(y(milliseconds)), "#ccc", 1);
            svg += label(left_ - 8, y(milliseconds) + 5, fixed(milliseconds, std::max(0, -power)),
                         "end");
        }
        for (size_t i = 0; i < table_.sizes.size(); ++i) {
            svg += stroke(xy(x(i), top) + "V" + fixed(bottom, 1), "#ccc", 1);
            svg += label(x(i), bottom + 20, short_count(table_.sizes[i].text));
        }
        svg +=
            stroke(across(top) + "V" + fixed(bottom, 1) + "H" + fixed(left_, 1) + "z", "black", 1);
        svg += label(middle, bottom + 44, "Length of the text, " + unit + " (log scale)");
        return svg + label(-(top + bottom) / 2, left_ - 54, "Time, ms (log scale)", "middle",
                           " transform='rotate(-90)'");
    }

    /// A run that was cut off is an arrow up from that time, since it would have taken longer.
    string curve(const Series& series, const Style& style) const {
        string path;
        string markers;
        for (size_t i = 0; i < series.size(); ++i) {
            const bool is_cut_off = series[i].end == Point::End::cut_off;
            if (!is_cut_off && series[i].end != Point::End::finished) continue;
            const string place =
                xy(x(i), y(is_cut_off ? 1000 * cut_off_seconds : series[i].usage.milliseconds));
            path += (path.empty() ? "" : "L") + place;
            markers += marker(is_cut_off ? cut_off_style : style, place);
        }
        return path.empty() ? "" : stroke(path, "black", 1.8, style.dashes) + markers;
    }

private:
    static constexpr double high = 3.7;

    /// The sizes double, so they lie evenly.
    double x(size_t size) const {
        constexpr double margin = 25;
        return left_ + margin +
               (panel_width - 2 * margin) * static_cast<double>(size) /
                   static_cast<double>(table_.sizes.size() - 1);
    }

    double y(double milliseconds) const {
        return bottom - (bottom - top) * (std::log10(milliseconds) - low_) / (high - low_);
    }

    string across(double height) const { return xy(left_, height) + "h" + fixed(panel_width, 1); }

    const Table& table_;
    double left_;
    int low_;
};

const Style& style_of(const Measurements& all, size_t entrant) {
    return styles_from_last.at(all.entrants.size() - 1 - entrant);
}

string legend(const Measurements& all, bool has_cut_off) {
    constexpr double height = page_height - 35, sample = 44, letter_width = 8, gap = 26;
    string svg;
    double left = first_left - 40;
    const auto add = [&](const Style& style, const string& text) {
        svg += marker(style, xy(left + sample / 2, height)) +
               label(left + sample + 8, height + 5, text, "start");
        left += sample + letter_width * static_cast<double>(text.size()) + gap;
    };
    for (size_t i = 0; i < all.entrants.size(); ++i) {
        const Style& style = style_of(all, i);
        svg += stroke(xy(left, height) + "h" + fixed(sample, 1), "black", 1.8, style.dashes);
        add(style, all.entrants[i].label);
    }
    if (has_cut_off) add(cut_off_style, "cut off at " + fixed(cut_off_seconds, 0) + " s");
    return svg;
}

}  // namespace

string plot(const judge::Task& task, const Measurements& all) {
    double least = 1;
    bool has_cut_off = false;
    for (const Table& table : all.tables) {
        for (const Series& series : table.series) {
            for (const Point& point : series) {
                if (point.end == Point::End::finished)
                    least = std::min(least, point.usage.milliseconds);
                has_cut_off = has_cut_off || point.end == Point::End::cut_off;
            }
        }
    }
    string svg = "<svg xmlns='http://www.w3.org/2000/svg' width='" + fixed(page_width, 0) +
                 "' height='" + fixed(page_height, 0) + "' viewBox='0 0 " +
                 xy(page_width, page_height) +
                 "' font-family='sans-serif' font-size='14'>\n"
                 "<rect width='100%' height='100%' fill='white'/>\n";
    constexpr std::array titles{"Random text", "Worst-case text"};
    for (size_t kind = 0; kind < all.tables.size(); ++kind) {
        const Table& table = all.tables.at(kind);
        const Panel panel(table, first_left + panel_step * static_cast<double>(kind),
                          static_cast<int>(std::floor(std::log10(least))));
        svg += panel.axes(titles.at(kind), unit_of(task));
        // The program's own curve comes last, so that it lies on top.
        for (size_t i = table.series.size(); i-- > 0;)
            svg += panel.curve(table.series[i], style_of(all, i));
    }
    return svg + legend(all, has_cut_off) + "</svg>\n";
}

}  // namespace report
