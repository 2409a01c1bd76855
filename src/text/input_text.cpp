#include "text/input_text.hpp"

#include "text/blanks.hpp"
#include "text/compose.hpp"
#include "text/line_ends.hpp"
#include "vector/census.hpp"

namespace needlework {

void InputText::extend() {
    if (is_starved_) input_.extend();
    is_starved_ = pending().size() < 2 * block_size;  // a read and what was left of the one before
    const string_view offered = is_starved_ ? pending() : pending().substr(0, block_size);
    ended_ = is_starved_ && input_.ended();

    const Census census = take_census(offered);
    const bool is_text = unit_ == Unit::character, needs_check = is_text && census.has_non_ascii;
    string_view block = is_text && census.has_nul ? offered.substr(0, offered.find('\0')) : offered;
    const CheckedText checked = needs_check ? check_text(block) : CheckedText{block.size(), false};
    block = block.substr(0, checked.size);
    const string_view unread = offered.substr(block.size());
    const bool has_fault = is_fault(unread, ended_);
    if (!has_fault) block.remove_suffix(unfinished(block));
    is_multibyte_ = is_multibyte_ || (needs_check && !is_ascii(block));

    const size_t before = ready().size();
    take(block, census.has_cr, checked.has_marks);
    const string_view fresh = ready().substr(before);
    lines_ += (census.has_cr || has_fault ? take_census(fresh) : census).line_feeds;
    if (has_fault) {
        fault_ = source_.not_text(lines_ + 1, unread[0]);
        ended_ = true;
    }
    if (trim_ >= Trim::few_blank_lines) count_trailing_blanks(fresh);
    window_ = ready().substr(0, ready().size() - trailing_);
}

string_view InputText::ready() const {
    return buffer_ ? buffer_->view() : input_.window().substr(0, borrowed_);
}

/// How many of a block's last bytes to leave pending, since what follows may change them. A line
/// that ends in LF has none, so a live log stays live.
size_t InputText::unfinished(string_view block) const {
    if (trim_ >= Trim::end_mark && !block.empty() && block.back() == ctrl_z) return 1;
    if (ended_) return 0;
    if (const size_t size = unfinished_line_end(block)) return size;
    return unit_ == Unit::character ? unfinished_composition(block) : 0;
}

/// Makes the first pending bytes ready.
void InputText::take(string_view block, bool has_cr, bool has_marks) {
    const std::string whole_letters = has_marks ? composed(block) : "";
    const bool is_composed = !has_marks || whole_letters == block;
    if (!buffer_ && !has_cr && is_composed) {
        borrowed_ += block.size();
        return;
    }
    if (!buffer_) {
        const string_view borrowed = ready();
        buffer_.emplace().append(borrowed);
    }
    const string_view text = is_composed ? block : whole_letters;
    char* const to = buffer_->reserve(text.size());
    buffer_->commit(to + (has_cr ? unify_line_ends(text, to) : text.copy(to, text.size())));
    input_.drop(std::exchange(borrowed_, 0) + block.size());
}

/// It looks only at the fresh bytes, so that a long run of blanks is not read again.
void InputText::count_trailing_blanks(string_view fresh) {
    const size_t solid = trim_end_blank_lines(fresh, unit_).size();
    if (solid == 0 && trailing_ > 0) {
        trailing_ += fresh.size();
    } else {
        // The last line with a letter keeps its own blanks.
        trailing_ = fresh.size() - std::min(fresh.find('\n', solid), fresh.size());
    }
    if (trim_ == Trim::few_blank_lines && !ended_ && trailing_ > block_size) trailing_ = 0;
    if (trailing_ > held_limit.bytes) throw Failure(held_limit.exceeded);
}

void InputText::release(size_t count) {
    if (buffer_) return buffer_->drop(count);
    input_.drop(count);
    borrowed_ -= count;
}

}  // namespace needlework
