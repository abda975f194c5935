#pragma once

#include <array>
#include <vector>

#include "milkrun/model/progress.hpp"
#include "milkrun/simulation/batch_means.hpp"

namespace milkrun {

/// The times of all orders of one run, to read shares from.
class SampledTimes {
 public:
  SampledTimes(const Scenario& scenario, const RunOptions& options, Measure measure,
               const Progress& progress = {});

  /// The share of orders that took at most `time`.
  [[nodiscard]] Estimate share_within(double time) const;

 private:
  /// Each sorted.
  std::array<std::vector<double>, RunPlan::batches> batches_;
};

}  // namespace milkrun
