#include "milkrun/exact/limits.hpp"

#include <cmath>
#include <optional>

#include "milkrun/exact/mean_solver.hpp"
#include "milkrun/numerics/root.hpp"

namespace milkrun {
namespace {

constexpr int scan_steps = 64;
constexpr double highest_scanned_load = 1 - 1e-6;
/// A relative gap below the solver's accuracy has no sign.
constexpr double draw = 1e-9;

std::vector<Crossover> crossovers_of(const Scenario& scenario, const MeanSolver& solver,
                                     Measure measure) {
  Queue queue = queue_of(scenario);
  const auto gap = [&](double load) {
    queue.load = load;
    const Result result = solver.solve(queue);
    return result.exhaustive[measure] / result.gated[measure] - 1;
  };

  std::vector<Crossover> found;
  std::optional<Sample> previous;
  for (int step = 0; step <= scan_steps; ++step) {
    const double load = highest_scanned_load * step / scan_steps;
    const Sample sample{load, gap(load)};
    if (std::abs(sample.value) < draw) continue;
    if (previous && (previous->value < 0) != (sample.value < 0)) {
      const double at = find_root(gap, *previous, sample, 1e-10).low;
      found.push_back({at, at * saturation_orders_per_hour(scenario),
                       sample.value < 0 ? Policy::exhaustive : Policy::gated});
    }
    previous = sample;
  }
  return found;
}

}  // namespace

Limits limits(const Scenario& scenario) {
  const Queue queue = queue_of(scenario);
  const OrderIntegrals order = MeanSolver(scenario).order();

  const auto alone = [&](double laps) { return queue.order_work() + queue.route_time * laps; };
  const double exhaustive_lap = queue.route_time + 2 * queue.residual_work();
  const double gated_lap = queue.route_time + queue.residual_work();
  return {
      .light = {.exhaustive = {alone(1 - order.walk_saved), alone(1.5 - order.all_ahead)},
                .gated = {alone(1.5 - order.all_behind), alone(1.5)}},
      .heavy = {.exhaustive = {exhaustive_lap * order.reach, exhaustive_lap * (order.reach + 0.5)},
                .gated = {gated_lap * (order.reach + 0.5), gated_lap * 1.5}}};
}

Crossovers crossovers(const Scenario& scenario) {
  queue_of(scenario);
  const MeanSolver solver(scenario);
  return {crossovers_of(scenario, solver, Measure::sojourn),
          crossovers_of(scenario, solver, Measure::delivery)};
}

}  // namespace milkrun
