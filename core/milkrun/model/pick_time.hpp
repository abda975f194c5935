#pragma once

#include "milkrun/model/checks.hpp"

namespace milkrun {

/// The time B of one pick: a gamma law, of which constant and exponential are special cases.
class PickTime {
 public:
  static PickTime constant(double mean) { return gamma(mean, 0); }
  static PickTime exponential(double mean) { return gamma(mean, 1); }
  static PickTime gamma(double mean, double cv) {
    check_duration({"pickTime.mean", "Pick time", " s"}, mean);
    check_supported({"pickTime.cv", "Pick time variation"}, cv, 0, input_limits::pick_variation);
    return {mean, cv};
  }

  [[nodiscard]] PickTime with_mean(double mean) const { return gamma(mean, cv_); }

  [[nodiscard]] double mean() const { return mean_; }
  /// The standard deviation over the mean.
  [[nodiscard]] double cv() const { return cv_; }
  /// r = E[B²]/(2E[B]): what is left of a pick that is under way.
  [[nodiscard]] double mean_residual() const { return mean_ * (1 + cv_ * cv_) / 2; }

  bool operator==(const PickTime&) const = default;

 private:
  PickTime(double mean, double cv) : mean_(mean), cv_(cv) {}

  double mean_;
  double cv_;
};

}  // namespace milkrun
