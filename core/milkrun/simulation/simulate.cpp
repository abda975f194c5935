#include "milkrun/simulation/simulate.hpp"

#include "milkrun/simulation/warehouse.hpp"

namespace milkrun {

Simulation simulate(const Scenario& scenario, const RunOptions& options, const Progress& progress) {
  const RunPlan plan(scenario, options);
  BatchMeans sojourn;
  BatchMeans delivery;
  BatchMeans item_wait;
  const auto measure = [&](const DeliveredOrder& order) {
    const int batch = plan.batch_of(order.number);
    if (batch < 0) return;
    sojourn.add(batch, order.sojourn, 1);
    delivery.add(batch, order.delivery, 1);
    item_wait.add(batch, order.total_item_wait, order.lines);
  };

  Warehouse warehouse(scenario, options.policy, plan.seed, {measure});
  warehouse.deliver_first(plan.warm_up + plan.orders, progress);
  const Estimate wait = item_wait.estimate();
  const double line_rate = workload_of(scenario).line_rate();
  return {.sojourn = sojourn.estimate(),
          .delivery = delivery.estimate(),
          .item_wait = wait,
          .items_waiting = {line_rate * wait.mean, line_rate * wait.half_width},
          .lines = static_cast<double>(warehouse.lines_picked()),
          .too_short = options.orders < plan.orders_advised,
          .orders_advised = plan.orders_advised};
}

}  // namespace milkrun
