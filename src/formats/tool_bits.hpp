#pragma once

namespace needlework {

/// A bit for each tool.
enum ToolBits : unsigned { in_kmp = 1, in_z = 2, in_bm = 4, in_shift = 8, in_aho = 16 };

}  // namespace needlework
