#include "milkrun/exact/solve.hpp"

#include <algorithm>

#include "milkrun/exact/mean_solver.hpp"
#include "milkrun/model/checks.hpp"

namespace milkrun {
namespace {

constexpr int max_sweep_values = 10'000;

/// Changes `varied`, a copy of `scenario`, and returns its queue.
Queue vary(const Scenario& scenario, SweepParameter parameter, double value, Scenario& varied) {
  switch (parameter) {
    case SweepParameter::load:
      varied.orders_per_hour.reset();
      varied.load = value;
      break;
    case SweepParameter::orders_per_hour:
      varied.load.reset();
      varied.orders_per_hour = value;
      break;
    case SweepParameter::pickers:
      varied.pickers = value;
      break;
    case SweepParameter::route_time:
      varied.route_time = value;
      break;
    case SweepParameter::pick_time:
      varied.pick_time = scenario.pick_time.with_mean(value);
      break;
    case SweepParameter::order_size:
      varied.order_size = scenario.order_size.with_mean(value);
      break;
    case SweepParameter::order_size_at_equal_work:
      varied.order_size = scenario.order_size.with_mean(value);
      varied.pick_time = scenario.pick_time.with_mean(queue_of(scenario).order_work() / value);
      break;
  }
  return queue_of(varied);
}

}  // namespace

Result solve(const Scenario& scenario) {
  const Queue queue = stable_queue_of(scenario);
  return MeanSolver(scenario).solve(queue);
}

std::vector<std::optional<Result>> sweep(const Scenario& scenario, SweepParameter parameter,
                                         const std::vector<double>& values) {
  queue_of(scenario);
  check_length({"values", "The number of sweep values"}, values.size(), 0, max_sweep_values);

  // A first pass refuses bad values before any work is done, and finds the finest mesh needed.
  Scenario varied = scenario;
  std::vector<Queue> queues;
  queues.reserve(values.size());
  double layer_width = 1;
  for (const double value : values) {
    queues.push_back(vary(scenario, parameter, value, varied));
    layer_width = std::min(layer_width, varied.order_size.layer_width());
  }

  const bool varies_order_size = parameter == SweepParameter::order_size ||
                                 parameter == SweepParameter::order_size_at_equal_work;
  MeanSolver solver(scenario, layer_width);
  std::vector<std::optional<Result>> results(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (!queues[i].is_stable()) continue;
    if (varies_order_size) solver.set_order_size(scenario.order_size.with_mean(values[i]));
    results[i] = solver.solve(queues[i]);
  }
  return results;
}

}  // namespace milkrun
