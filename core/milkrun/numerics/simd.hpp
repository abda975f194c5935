#pragma once

namespace milkrun {

// Vector extensions of GCC and Clang: arithmetic works lane by lane, in WebAssembly too.
using Pair = double __attribute__((vector_size(2 * sizeof(double))));

inline constexpr int lane_count = 4;
using Lanes = double __attribute__((vector_size(lane_count * sizeof(double))));

inline double sum(const Lanes& lanes) { return (lanes[0] + lanes[1]) + (lanes[2] + lanes[3]); }

}  // namespace milkrun
