#pragma once

namespace milkrun {

// Vector extensions of GCC and Clang: arithmetic works slot by slot, in WebAssembly too.

/// Two doubles side by side.
using Pair = double __attribute__((vector_size(2 * sizeof(double))));

inline constexpr int quad_size = 4;
/// Four doubles side by side.
using Quad = double __attribute__((vector_size(quad_size * sizeof(double))));

inline double sum(const Quad& quad) { return (quad[0] + quad[1]) + (quad[2] + quad[3]); }

}  // namespace milkrun
