#pragma once

#include <algorithm>
#include <cmath>

#include "milkrun/numerics/simd.hpp"

namespace milkrun {

/// Four complex numbers side by side. Transforms run on four frequencies at once.
struct ComplexQuad {
  Quad re{};
  Quad im{};
};

inline ComplexQuad operator-(const ComplexQuad& z) { return {-z.re, -z.im}; }
inline ComplexQuad operator+(const ComplexQuad& a, const ComplexQuad& b) {
  return {a.re + b.re, a.im + b.im};
}
inline ComplexQuad operator-(const ComplexQuad& a, const ComplexQuad& b) {
  return {a.re - b.re, a.im - b.im};
}
inline ComplexQuad operator+(double a, const ComplexQuad& z) { return {a + z.re, z.im}; }
inline ComplexQuad operator-(double a, const ComplexQuad& z) { return {a - z.re, -z.im}; }
inline ComplexQuad operator-(const ComplexQuad& z, double a) { return {z.re - a, z.im}; }
inline ComplexQuad operator*(double a, const ComplexQuad& z) { return {a * z.re, a * z.im}; }
inline ComplexQuad& operator+=(ComplexQuad& a, const ComplexQuad& b) { return a = a + b; }

inline ComplexQuad operator*(const ComplexQuad& a, const ComplexQuad& b) {
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

/// |z|²
inline Quad norm(const ComplexQuad& z) { return z.re * z.re + z.im * z.im; }

inline ComplexQuad operator/(double a, const ComplexQuad& z) {
  const Quad scale = a / norm(z);
  return {scale * z.re, -scale * z.im};
}

inline ComplexQuad operator/(const ComplexQuad& a, const ComplexQuad& b) { return a * (1.0 / b); }

inline double largest(const Quad& quad) {
  return std::max(std::max(quad[0], quad[1]), std::max(quad[2], quad[3]));
}

}  // namespace milkrun
