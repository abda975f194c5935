#include "milkrun/simulation/trace.hpp"

namespace milkrun {
namespace {

constexpr double max_trace_lines = 200'000;
constexpr double lowest_traced_load = 1e-9;

}  // namespace

Trace trace(const Scenario& scenario, const RunOptions& options) {
  const Workload workload = stable_workload_of(scenario);
  const int orders = check_orders(workload, options.orders, 1, max_trace_lines);
  const std::uint64_t seed = check_seed(options.seed);
  if (workload.load < lowest_traced_load) return {};

  Trace events{std::vector<DeliveredOrder>(orders), {}};
  const auto on_delivery = [&](const DeliveredOrder& order) {
    events.orders[order.number] = order;
  };
  const auto on_pick = [&](const Pick& pick) { events.picks.push_back(pick); };
  const auto on_depot = [&](double time) { events.depot_passages.push_back(time); };
  Warehouse(scenario, options.policy, seed, {on_delivery, on_pick, on_depot}, orders)
      .deliver_first(orders);
  return events;
}

}  // namespace milkrun
