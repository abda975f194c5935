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
constexpr double load_tolerance = 1e-10;

/// Above 0 where the pick list is faster.
double gap(const Result& result, Measure measure) {
  return result.exhaustive[measure] / result.gated[measure] - 1;
}

/// `scan` has the results at rising loads, and `solve_at` gives those in between.
std::vector<Crossover> crossovers_of(Measure measure, const std::vector<Result>& scan,
                                     const std::function<Result(double)>& solve_at,
                                     double saturation) {
  const auto gap_at = [&](double load) { return gap(solve_at(load), measure); };
  std::vector<Crossover> found;
  std::optional<Sample> previous;
  for (const Result& result : scan) {
    const Sample sample{result.load, gap(result, measure)};
    if (std::abs(sample.value) < draw) continue;
    if (previous && (previous->value < 0) != (sample.value < 0)) {
      const double at = find_root(gap_at, *previous, sample, load_tolerance).low;
      found.push_back({at, at * saturation, sample.value < 0 ? Policy::exhaustive : Policy::gated});
    }
    previous = sample;
  }
  return found;
}

}  // namespace

Limits limits(const Scenario& scenario, RecentStorage* recent) {
  const Workload workload = workload_of(scenario);
  const OrderIntegrals order = MeanSolver(scenario, recent).order();

  const auto alone = [&](double laps) {
    return workload.order_work() + workload.route_time * laps;
  };
  const double exhaustive_lap = workload.route_time + 2 * workload.residual_work();
  const double gated_lap = workload.route_time + workload.residual_work();
  return {
      .light = {.exhaustive = {alone(1 - order.walk_saved), alone(1.5 - order.all_ahead)},
                .gated = {alone(1.5 - order.all_behind), alone(1.5)}},
      .heavy = {.exhaustive = {exhaustive_lap * order.reach, exhaustive_lap * (order.reach + 0.5)},
                .gated = {gated_lap * (order.reach + 0.5), gated_lap * 1.5}}};
}

Crossovers crossovers(const Scenario& scenario, RecentStorage* recent) {
  Workload workload = workload_of(scenario);
  const MeanSolver solver(scenario, recent);
  const auto solve_at = [&](double load) {
    workload.load = load;
    return solver.solve(workload);
  };
  std::vector<Result> scan;
  for (int step = 0; step <= scan_steps; ++step) {
    scan.push_back(solve_at(highest_scanned_load * step / scan_steps));
  }
  const double saturation = saturation_orders_per_hour(scenario);
  return {crossovers_of(Measure::sojourn, scan, solve_at, saturation),
          crossovers_of(Measure::delivery, scan, solve_at, saturation)};
}

}  // namespace milkrun
