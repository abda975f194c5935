#include "milkrun/transforms/hit_chance.hpp"

#include <bit>

namespace milkrun {
namespace {

/// What a term of a real polynomial, and a whole patch, cost in products.
constexpr double tail_term_products = 0.45;
constexpr double patch_products = 30;
/// A power of two. A march visits a few thousand squares.
constexpr std::uint32_t kept_patches = 8192;
/// A coarse grid may overshoot the unit disc, but only a failed one by this much.
constexpr double wildest_share_square = 16;

/// The product of two complex numbers.
Pair times(Pair a, Pair b) { return a * b[0] + Pair{a[1], a[0]} * Pair{-b[1], b[1]}; }

Pair power(Pair z, int exponent) {
  Pair result{1, 0};
  for (; exponent > 0; exponent /= 2, z = times(z, z)) {
    if (exponent % 2 == 1) result = times(result, z);
  }
  return result;
}

}  // namespace

HitChance::HitChance(const OrderSize& order_size)
    : order_size_(order_size),
      products_(order_size.products_per_call()),
      largest_(order_size.largest()) {
  const double tail_products = 1 + tail_term_products * largest_;
  if (products_ <= std::min(tail_products, patch_products)) return;
  products_ = std::min(tail_products, patch_products);

  double beyond = 0;
  for (int size = order_size.largest(); size > 0; --size) {
    const double probability = order_size.probability(size);
    if (tail_products <= patch_products) {
      tail_.push_back(beyond += probability);
    } else if (probability > 0) {
      sizes_.emplace_back(size, probability);
    }
  }
  std::reverse(sizes_.begin(), sizes_.end());
  if (tail_.empty()) patches_.resize(kept_patches);
}

// h(s) = s·Σ P(K > k)·zᵏ with z = 1 − s, where nothing cancels. Real coefficients need only real
// products (Goertzel's recurrence).
ComplexQuad HitChance::from_tail(const ComplexQuad& share) const {
  const ComplexQuad z = 1.0 - share;
  const Quad twice_re = z.re + z.re;
  const Quad square = norm(z);
  Quad next{};
  Quad after_next{};
  for (const double coefficient : tail_) {
    const Quad current = (coefficient - square * after_next) + twice_re * next;
    after_next = next;
    next = current;
  }
  return share * ComplexQuad{next - z.re * after_next, z.im * after_next};
}

// At a depth d inside the unit disc, the term of order m at a distance δ is at most (δ/d)ᵐ, and
// anywhere at most (Nδ)ᵐ/m! for orders of up to N lines. So a side of max(d/4, 1/N) is enough.
HitChance::Square HitChance::square_of(double re, double im) const {
  const double depth = re - (re * re + im * im) / 2;  // (1 − |z|²)/2 ≤ 1 − |z|
  const auto sides = static_cast<std::uint32_t>(std::max(1.0, depth * largest_ / 4));
  const int scale = std::bit_width(sides) - 1;
  const double per_side = largest_ / (1 << scale);
  return {scale, static_cast<std::int32_t>(std::rint(re * per_side)),
          static_cast<std::int32_t>(std::rint(im * per_side))};
}

// (z − δ)ᵏ = Σ C(k, m)·zᵏ⁻ᵐ·(−δ)ᵐ. The powers of z go up from the lowest, as z may be 0.
void HitChance::expand(const Square& square, Patch& patch) const {
  const double side = (1 << square.scale) / largest_;
  const Pair z{1 - side * square.column, -side * square.row};
  std::array<Pair, terms> sums{};
  Pair lowest{1, 0};
  int lowest_exponent = 0;
  for (const auto& [size, probability] : sizes_) {
    const int highest_order = std::min(size, terms - 1);
    lowest = times(lowest, power(z, size - highest_order - lowest_exponent));
    lowest_exponent = size - highest_order;
    std::array<double, terms> weights{probability};
    for (int m = 1; m <= highest_order; ++m) weights[m] = -weights[m - 1] * (size - m + 1) / m;
    Pair z_power = lowest;
    for (int m = highest_order; m >= 0; --m, z_power = times(z_power, z))
      sums[m] += weights[m] * z_power;
  }
  patch.square = square;
  patch.centre = Pair{side * square.column, side * square.row};
  for (int m = 0; m < terms; ++m) patch.coefficients[m] = -sums[m];
  const bool is_origin = square.column == 0 && square.row == 0;
  patch.coefficients[0] = is_origin ? Pair{} : Pair{1, 0} + patch.coefficients[0];
}

ComplexQuad HitChance::from_patches(const ComplexQuad& share) const {
  if (!(sum(norm(share)) < wildest_share_square)) return order_size_.hit_chance(share);

  ComplexQuad hit;
  for (int slot = 0; slot < quad_size; ++slot) {
    const Square square = square_of(share.re[slot], share.im[slot]);
    // Rows and columns of one scale spread over the places, by Fibonacci hashing.
    const auto key =
        static_cast<std::uint32_t>((square.row * 8191 + square.column) * 16 + square.scale);
    Patch& patch = patches_[(key * 2654435769U) / (UINT32_MAX / kept_patches + 1)];
    if (patch.square != square) expand(square, patch);

    // A series in δ is two in δ², which can run side by side.
    const Pair offset = Pair{share.re[slot], share.im[slot]} - patch.centre;
    const Pair offset_square = times(offset, offset);
    Pair even = patch.coefficients[terms - 2];
    Pair odd = patch.coefficients[terms - 1];
    for (int m = terms - 4; m >= 0; m -= 2) {
      even = times(even, offset_square) + patch.coefficients[m];
      odd = times(odd, offset_square) + patch.coefficients[m + 1];
    }
    const Pair value = even + times(odd, offset);
    hit.re[slot] = value[0];
    hit.im[slot] = value[1];
  }
  return hit;
}

}  // namespace milkrun
