// Elementary functions on quads. The standard library has neither vector forms nor a complex
// expm1, and heavy traffic needs every digit of a small result.
#pragma once

#include <array>

#include "milkrun/numerics/complex_quad.hpp"

namespace milkrun {
namespace detail {

/// Σ coefficients[k]·zᵏ. Real coefficients need only real products (Goertzel's recurrence).
template <std::size_t count>
ComplexQuad polynomial(const std::array<double, count>& coefficients, const ComplexQuad& z) {
  const Quad twice_re = z.re + z.re;
  const Quad square = norm(z);
  Quad next = coefficients[count - 1] + Quad{};
  Quad after_next{};
  for (std::size_t k = count - 2; k > 0; --k) {
    const Quad current = (coefficients[k] - square * after_next) + twice_re * next;
    after_next = next;
    next = current;
  }
  return {coefficients[0] - square * after_next + z.re * next, z.im * next};
}

/// Halves z until |z| ≤ 1/8, and returns how often.
inline int halve(ComplexQuad& z) {
  int halvings = 0;
  double scale = 1;
  for (double square = largest(norm(z)); square > 1.0 / 64 && halvings < 600; square /= 4) {
    scale /= 2;
    ++halvings;
  }
  z = scale * z;
  return halvings;
}

/// (eᶻ − 1 − z)/z² for |z| ≤ 1/8.
inline ComplexQuad exp_remainder(const ComplexQuad& z) {
  constexpr std::array series{1.0 / 2,   1.0 / 6,    1.0 / 24,    1.0 / 120,
                              1.0 / 720, 1.0 / 5040, 1.0 / 40320, 1.0 / 362880};
  return polynomial(series, z);
}

inline ComplexQuad expm1_of_double(const ComplexQuad& e) {
  return {e.re * (2.0 + e.re) - e.im * e.im, 2.0 * e.im * (1.0 + e.re)};
}

}  // namespace detail

/// By scaling and squaring.
inline ComplexQuad expm1(ComplexQuad z) {
  int halvings = detail::halve(z);
  ComplexQuad result = z + z * z * detail::exp_remainder(z);
  for (; halvings > 0; --halvings) result = detail::expm1_of_double(result);
  return result;
}

inline ComplexQuad exp(const ComplexQuad& z) { return 1.0 + expm1(z); }

/// e^{zt} − 1 over 0 < t < 1, exact however fast that turns.
struct ExponentialRise {
  ComplexQuad at_end;
  ComplexQuad on_average;
};

/// `exponential_moments` implies both, but would cost a sojourn in light traffic a tenth more.
inline ExponentialRise exponential_rise(ComplexQuad z) {
  // Away from 0 nothing cancels, and a quotient is cheaper than doubling both.
  if (-largest(-norm(z)) > 1.0 / 4) {
    const ComplexQuad at_end = expm1(z);
    return {at_end, at_end / z - 1.0};
  }
  int halvings = detail::halve(z);
  ComplexQuad on_average = z * detail::exp_remainder(z);
  ComplexQuad at_end = z + z * on_average;
  for (; halvings > 0; --halvings) {
    on_average += 0.5 * (at_end + at_end * on_average);
    at_end = detail::expm1_of_double(at_end);
  }
  return {at_end, on_average};
}

/// The integrals of e^{zt} over 0 < t < 1, exact however fast that turns.
struct ExponentialMoments {
  /// eᶻ − 1
  ComplexQuad rise;
  /// ∫e^{zt}
  ComplexQuad whole;
  /// ∫(1 − t)·e^{zt}
  ComplexQuad early;
};

ExponentialMoments exponential_moments(ComplexQuad z);

/// For Re z ≥ 0.
ComplexQuad log1p(const ComplexQuad& z);

}  // namespace milkrun
