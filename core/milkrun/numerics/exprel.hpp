#pragma once

#include <cmath>

namespace milkrun {

/// (eˣ − 1)/x, with its limit at 0.
inline double exprel(double x) { return x == 0 ? 1 : std::expm1(x) / x; }

}  // namespace milkrun
