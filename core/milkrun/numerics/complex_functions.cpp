#include "milkrun/numerics/complex_functions.hpp"

namespace milkrun {

ExponentialMoments exponential_moments(Complex z) {
  int halvings = detail::halve(z);
  Complex early = detail::exp_remainder(z);
  Complex whole = 1.0 + z * early;
  Complex rise = z * whole;
  for (; halvings > 0; --halvings) {
    early = 0.5 * early + 0.25 * (whole * whole);
    whole = whole * (1.0 + 0.5 * rise);
    rise = detail::expm1_of_double(rise);
  }
  return {rise, whole, early};
}

Complex log1p(const Complex& z) {
  if (largest(norm(z)) < 1.0 / 16) {
    // 2·atanh(z/(2 + z))
    constexpr std::array series{2.0,     2.0 / 3,  2.0 / 5,  2.0 / 7,
                                2.0 / 9, 2.0 / 11, 2.0 / 13, 2.0 / 15};
    const Complex ratio = z / (2.0 + z);
    return ratio * detail::polynomial(series, ratio * ratio);
  }
  const Lanes grown = 2.0 * z.re + norm(z);
  Complex result;
  for (int lane = 0; lane < lane_count; ++lane) {
    result.re[lane] = std::log1p(grown[lane]) / 2;
    result.im[lane] = std::atan2(z.im[lane], 1 + z.re[lane]);
  }
  return result;
}

}  // namespace milkrun
