#pragma once

#include <cmath>

namespace milkrun::laws {

/// K = 1 + Poisson(extra_lines), so K̃(z) = z·exp(extra_lines·(z − 1)).
struct ShiftedPoisson {
  double extra_lines = 0;

  template <class Number>
  [[nodiscard]] Number hit_chance(Number share) const {
    using std::expm1;
    return share - (1.0 - share) * expm1(-extra_lines * share);
  }

  template <class Number>
  [[nodiscard]] Number pgf_slope(Number z) const {
    using std::exp;
    return (1.0 + extra_lines * z) * exp(extra_lines * (z - 1.0));
  }

  [[nodiscard]] double factorial_moment(int order) const {
    return std::pow(extra_lines, order - 1) * (extra_lines + order);
  }

  [[nodiscard]] double probability(int size) const {
    if (size == 1) return std::exp(-extra_lines);
    return std::exp((size - 1) * std::log(extra_lines) - extra_lines - std::lgamma(size));
  }

  /// Nine standard deviations, and 16 lines more for the longer tail of a small mean.
  [[nodiscard]] int largest() const {
    return static_cast<int>(extra_lines + 9 * std::sqrt(extra_lines)) + 16;
  }

  [[nodiscard]] double layer_width() const { return 4 / (1 + extra_lines); }

  [[nodiscard]] static int products_per_call() { return 8; }

  bool operator==(const ShiftedPoisson&) const = default;
};

}  // namespace milkrun::laws
