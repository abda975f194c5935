#pragma once

#include <optional>
#include <vector>

namespace milkrun {

struct DayEstimate {
  double mean;
  /// Of the 95 % interval. One sample gives none.
  std::optional<double> half_width{};
};

/// A mean over all orders, with days as the samples: orders of one day are strongly correlated.
class DayRatio {
 public:
  void add(double total, double orders) { samples_.push_back({total, orders}); }

  /// With no orders at all, the mean is `if_empty`.
  [[nodiscard]] DayEstimate estimate(double if_empty) const;

 private:
  struct Sample {
    double total;
    double orders;
  };

  std::vector<Sample> samples_;
};

/// Rounding must not make an order late that takes just the time allowed.
inline bool is_on_time(double duration, double within) { return duration <= within + 1e-9; }

}  // namespace milkrun
