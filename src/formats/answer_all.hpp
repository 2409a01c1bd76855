#pragma once

#include "formats/question.hpp"
#include "io/writer.hpp"

namespace needlework {

/// Reads each question of the input with `read`, and hands it to `answer`.
template <class Read, class Use>
void answer_all(Reader& in, User& user, Writer& out, Read read, Use answer) {
    if (!user.is_typing() && !in.fill(1)) throw Failure("the input is empty");
    for (bool more = true; more; in.release()) {
        try {
            Question question = read(in, user);
            answer(question);
            more = !question.is_last;
        } catch (const Failure&) {
            out.flush();  // the answers before a fault still stand
            throw;
        }
    }
    out.flush();
}

}  // namespace needlework
