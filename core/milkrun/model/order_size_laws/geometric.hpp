#pragma once

#include <cmath>

namespace milkrun::laws {

/// K on 1, 2, 3, … with K̃(z) = z/(mean − (mean − 1)·z).
struct Geometric {
  double mean = 1;

  template <class Number>
  [[nodiscard]] Number hit_chance(Number share) const {
    return mean * share / (1.0 + (mean - 1) * share);
  }

  template <class Number>
  [[nodiscard]] Number pgf_slope(Number z) const {
    const Number denominator = 1.0 + (mean - 1) * (1.0 - z);
    return mean / (denominator * denominator);
  }

  [[nodiscard]] double factorial_moment(int order) const {
    double moment = mean;
    for (int factor = 2; factor <= order; ++factor) moment *= factor * (mean - 1);
    return moment;
  }

  [[nodiscard]] double probability(int size) const {
    return std::pow(1 - 1 / mean, size - 1) / mean;
  }

  /// The tail falls as e^{−size/mean}, and e^{−37} is below 1e-16.
  [[nodiscard]] int largest() const { return static_cast<int>(37 * mean); }

  /// Narrower than for the other laws, because K̃ has a pole just past 1.
  [[nodiscard]] double layer_width() const { return 0.6 / mean; }

  [[nodiscard]] static int products_per_call() { return 4; }

  bool operator==(const Geometric&) const = default;
};

}  // namespace milkrun::laws
