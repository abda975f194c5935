#include "milkrun/simulation/run_plan.hpp"

#include <algorithm>
#include <cmath>

#include "milkrun/model/checks.hpp"

namespace milkrun {
namespace {

constexpr int max_orders = 100'000'000;
constexpr double max_run_lines = 5e8;
/// A short run may warm up for this many lines, however few it measures.
constexpr double spare_warm_up_lines = 1e6;
constexpr double memories_in_warm_up = 10;
constexpr double memories_in_batch = 20;

/// Roughly how many orders arrive before the warehouse forgets its state: a disturbance lasts
/// 1/(1 − ρ) laps, and the lap that an order meets takes (α + 2X)/(1 − ρ).
double memory_in_orders(const Workload& workload) {
  const double idle = 1 - workload.load;
  return workload.order_rate() * (workload.route_time + 2 * workload.residual_work()) /
         (idle * idle);
}

}  // namespace

RunPlan::RunPlan(const Scenario& scenario, const RunOptions& options) {
  const Workload workload = stable_workload_of(scenario);
  orders = check_orders(workload, options.orders, batches, max_run_lines);
  seed = check_seed(options.seed);

  const double memory = memory_in_orders(workload);
  const double affordable = std::max(options.orders, spare_warm_up_lines / workload.lines);
  warm_up = static_cast<std::int64_t>(std::min(memories_in_warm_up * (memory + 1), affordable));
  // Rare large orders or long picks skew a batch's mean, even where nothing is remembered.
  const double work_variation = 2 * workload.residual_work() / workload.order_work();
  orders_advised = std::ceil(batches * memories_in_batch * (memory + 2 * work_variation));
}

std::uint64_t check_seed(double seed) {
  constexpr Field field{"seed", "The seed"};
  check_between(field, seed, -0x1p53, 0x1p53);
  if (seed != std::floor(seed)) refuse(field, "be a whole number", seed);
  return static_cast<std::uint64_t>(static_cast<std::int64_t>(seed));
}

int check_orders(const Workload& workload, double orders, int fewest, double max_lines) {
  const double limit = std::min<double>(max_orders, std::floor(max_lines / workload.lines));
  return check_count({"orders", "The number of orders"}, orders, fewest, static_cast<int>(limit));
}

}  // namespace milkrun
