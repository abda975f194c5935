#pragma once

#include <algorithm>
#include <cmath>

#include "milkrun/numerics/simd.hpp"

namespace milkrun {

/// Four complex numbers side by side. Transforms run on four frequencies at once.
struct Complex {
  Lanes re{};
  Lanes im{};
};

inline Complex operator-(const Complex& z) { return {-z.re, -z.im}; }
inline Complex operator+(const Complex& a, const Complex& b) { return {a.re + b.re, a.im + b.im}; }
inline Complex operator-(const Complex& a, const Complex& b) { return {a.re - b.re, a.im - b.im}; }
inline Complex operator+(double a, const Complex& z) { return {a + z.re, z.im}; }
inline Complex operator-(double a, const Complex& z) { return {a - z.re, -z.im}; }
inline Complex operator-(const Complex& z, double a) { return {z.re - a, z.im}; }
inline Complex operator*(double a, const Complex& z) { return {a * z.re, a * z.im}; }
inline Complex& operator+=(Complex& a, const Complex& b) { return a = a + b; }

inline Complex operator*(const Complex& a, const Complex& b) {
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

/// |z|²
inline Lanes norm(const Complex& z) { return z.re * z.re + z.im * z.im; }

inline Complex operator/(double a, const Complex& z) {
  const Lanes scale = a / norm(z);
  return {scale * z.re, -scale * z.im};
}

inline Complex operator/(const Complex& a, const Complex& b) { return a * (1.0 / b); }

inline double largest(const Lanes& lanes) {
  return std::max(std::max(lanes[0], lanes[1]), std::max(lanes[2], lanes[3]));
}

}  // namespace milkrun
