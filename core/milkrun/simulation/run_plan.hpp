#pragma once

#include <cstdint>

#include "milkrun/model/workload.hpp"

namespace milkrun {

struct RunOptions {
  Policy policy;
  /// A whole number, after the warm-up.
  double orders;
  /// A whole number.
  double seed;
};

/// How a run is cut into a warm-up and batches that are nearly independent of each other.
struct RunPlan {
  static constexpr int batches = 20;
  /// Student's t with batches − 1 degrees of freedom, for 95 %.
  static constexpr double t_quantile = 2.093024054408;

  /// Checks the scenario and the options.
  RunPlan(const Scenario& scenario, const RunOptions& options);

  /// The batch of an order, or −1 if it is not measured.
  [[nodiscard]] int batch_of(std::int64_t order) const {
    const std::int64_t measured = order - warm_up;
    return measured < 0 || measured >= orders ? -1 : static_cast<int>(measured * batches / orders);
  }

  std::uint64_t seed;
  std::int64_t orders;
  std::int64_t warm_up;
  /// From this many orders on, the batches are long enough to trust the intervals.
  double orders_advised;
};

std::uint64_t check_seed(double seed);

/// Checks a number of orders, of which a run may hold `max_lines` lines on average.
int check_orders(const Workload& workload, double orders, int fewest, double max_lines);

}  // namespace milkrun
