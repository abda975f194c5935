#pragma once

#include <array>
#include <cmath>

#include "milkrun/simulation/run_plan.hpp"

namespace milkrun {

/// A mean with its 95 % confidence interval.
struct Estimate {
  double mean;
  double half_width;
};

/// Estimates a ratio of totals from how it varies between batches. Neighbouring orders are
/// strongly correlated, so their own variance would give far too narrow an interval.
class BatchMeans {
 public:
  void add(int batch, double total, double count) {
    totals_[batch] += total;
    counts_[batch] += count;
  }

  [[nodiscard]] Estimate estimate() const {
    constexpr int batches = RunPlan::batches;
    double total = 0;
    double count = 0;
    for (int batch = 0; batch < batches; ++batch) {
      total += totals_[batch];
      count += counts_[batch];
    }
    const double mean = total / count;
    double squares = 0;
    for (int batch = 0; batch < batches; ++batch) {
      const double residual = totals_[batch] - mean * counts_[batch];
      squares += residual * residual;
    }
    return {mean, RunPlan::t_quantile * std::sqrt(squares * batches / (batches - 1)) / count};
  }

 private:
  std::array<double, RunPlan::batches> totals_{};
  std::array<double, RunPlan::batches> counts_{};
};

}  // namespace milkrun
