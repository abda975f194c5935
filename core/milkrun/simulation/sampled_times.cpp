#include "milkrun/simulation/sampled_times.hpp"

#include <algorithm>

#include "milkrun/simulation/warehouse.hpp"

namespace milkrun {

SampledTimes::SampledTimes(const Scenario& scenario, const RunOptions& options, Measure measure,
                           const Progress& progress) {
  const RunPlan plan(scenario, options);
  for (std::vector<double>& batch : batches_) batch.reserve(plan.orders / RunPlan::batches + 1);
  const auto record = [&](const DeliveredOrder& order) {
    const int batch = plan.batch_of(order.number);
    if (batch < 0) return;
    batches_[batch].push_back(measure == Measure::sojourn ? order.sojourn : order.delivery);
  };
  Warehouse(scenario, options.policy, plan.seed, {record})
      .deliver_first(plan.warm_up + plan.orders, progress);
  for (std::vector<double>& batch : batches_) std::sort(batch.begin(), batch.end());
}

Estimate SampledTimes::share_within(double time) const {
  BatchMeans shares;
  for (int i = 0; i < RunPlan::batches; ++i) {
    const std::vector<double>& batch = batches_[i];
    const auto within = std::upper_bound(batch.begin(), batch.end(), time) - batch.begin();
    shares.add(i, static_cast<double>(within), static_cast<double>(batch.size()));
  }
  return shares.estimate();
}

}  // namespace milkrun
