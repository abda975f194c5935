#pragma once

#include <vector>

#include "milkrun/simulation/run_plan.hpp"
#include "milkrun/simulation/warehouse.hpp"

namespace milkrun {

/// The events of one picker, who leaves the depot of an empty warehouse at time 0.
struct Trace {
  /// By arrival.
  std::vector<DeliveredOrder> orders;
  /// By start.
  std::vector<Pick> picks;
  /// When the picker passes the depot, rising from 0. Laps in which no order waits are left out.
  std::vector<double> depot_passages{0};
};

/// Without a warm-up. At a load so near 0 that the clock cannot reach the orders, it is empty.
Trace trace(const Scenario& scenario, const RunOptions& options);

}  // namespace milkrun
