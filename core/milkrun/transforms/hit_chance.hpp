#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "milkrun/model/order_size.hpp"
#include "milkrun/numerics/complex_functions.hpp"

namespace milkrun {

/// h(s) = 1 − K̃(1 − s), which the march needs millions of times. A table's own formula takes a few
/// products for each of its sizes. This takes at most thirty, however many there are.
class HitChance {
 public:
  explicit HitChance(const OrderSize& order_size);

  /// A small share keeps its relative accuracy. Elsewhere the error is below 1e-9.
  [[nodiscard]] ComplexQuad operator()(const ComplexQuad& share) const {
    if (!patches_.empty()) return from_patches(share);
    return tail_.empty() ? order_size_.hit_chance(share) : from_tail(share);
  }

  /// About how many multiplications a call takes, for work limits.
  [[nodiscard]] double products() const { return products_; }

 private:
  static constexpr int terms = 12;

  /// A square of the plane: its side is 2^scale/largest, and its centre (column + i·row) sides.
  struct Square {
    std::int32_t scale = -1;
    std::int32_t column = 0;
    std::int32_t row = 0;

    bool operator==(const Square&) const = default;
  };

  /// The Taylor series of h about the centre of a square. A pair is one complex number.
  struct Patch {
    Square square;
    Pair centre{};
    std::array<Pair, terms> coefficients{};
  };

  [[nodiscard]] ComplexQuad from_tail(const ComplexQuad& share) const;
  [[nodiscard]] ComplexQuad from_patches(const ComplexQuad& share) const;
  [[nodiscard]] Square square_of(double re, double im) const;
  void expand(const Square& square, Patch& patch) const;

  OrderSize order_size_;
  double products_;
  double largest_;
  /// For small orders: P(K > k), from the largest k down to 0.
  std::vector<double> tail_;
  /// For large ones: each size with its probability, and the patches used last. A square has one
  /// place among those, so what they hold changes no result.
  std::vector<std::pair<int, double>> sizes_;
  mutable std::vector<Patch> patches_;
};

}  // namespace milkrun
