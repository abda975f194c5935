#include "milkrun/numerics/complex_functions.hpp"

namespace milkrun {

ExponentialMoments exponential_moments(ComplexQuad z) {
  // Away from 0 nothing cancels, and the quotients are cheaper than doubling all three.
  const Quad square = norm(z);
  if (-largest(-square) > 1.0 / 4) {
    const ComplexQuad reciprocal{z.re / square, -z.im / square};
    const ComplexQuad rise = expm1(z);
    const ComplexQuad whole = rise * reciprocal;
    return {rise, whole, (-1.0 + whole) * reciprocal};
  }
  int halvings = detail::halve(z);
  ComplexQuad early = detail::exp_remainder(z);
  ComplexQuad whole = 1.0 + z * early;
  ComplexQuad rise = z * whole;
  for (; halvings > 0; --halvings) {
    early = 0.5 * early + 0.25 * (whole * whole);
    whole = whole * (1.0 + 0.5 * rise);
    rise = detail::expm1_of_double(rise);
  }
  return {rise, whole, early};
}

ComplexQuad log1p(const ComplexQuad& z) {
  if (largest(norm(z)) < 1.0 / 16) {
    // 2·atanh(z/(2 + z))
    constexpr std::array series{2.0,     2.0 / 3,  2.0 / 5,  2.0 / 7,
                                2.0 / 9, 2.0 / 11, 2.0 / 13, 2.0 / 15};
    const ComplexQuad ratio = z / (2.0 + z);
    return ratio * detail::polynomial(series, ratio * ratio);
  }
  const Quad grown = 2.0 * z.re + norm(z);
  ComplexQuad result;
  for (int slot = 0; slot < quad_size; ++slot) {
    result.re[slot] = std::log1p(grown[slot]) / 2;
    result.im[slot] = std::atan2(z.im[slot], 1 + z.re[slot]);
  }
  return result;
}

}  // namespace milkrun
