#include "milkrun/planning/capacity.hpp"

#include <algorithm>
#include <cmath>

#include "milkrun/distribution/distribution.hpp"
#include "milkrun/exact/mean_solver.hpp"
#include "milkrun/numerics/root.hpp"

namespace milkrun {
namespace {

constexpr double highest_load = 1 - 1e-9;
/// Relative, on the time. Each step towards a percentile costs an inversion.
constexpr double mean_tolerance = 1e-11;
constexpr double percentile_tolerance = 4e-5;

/// The time that a target is about, against the load.
std::function<double(double)> time_by_load(const Scenario& scenario, const Target& target) {
  if (target.level) {
    return [&](double load) {
      return Distribution(at_load(scenario, load), target.policy, target.measure)
          .quantile(*target.level);
    };
  }
  return [&, solver = MeanSolver(scenario), queue = queue_of(scenario)](double load) mutable {
    queue.load = load;
    return solver.solve(queue)[target.policy][target.measure];
  };
}

}  // namespace

Capacity capacity(const Scenario& scenario, const Target& target) {
  const Queue today = queue_of(scenario);
  check_duration({"within", "The promised time", " s"}, target.within);
  if (target.level) check_level({"level", "The share of orders"}, *target.level);

  const std::function<double(double)> time_at = time_by_load(scenario, target);
  Capacity result{.best_possible = time_at(0)};
  if (today.is_stable()) {
    result.present = time_at(today.load);
    // In very light traffic the two can differ by their errors alone.
    result.best_possible = std::min(result.best_possible, *result.present);
  }
  if (result.best_possible > target.within) return result;

  // Times grow like 1/(1 − ρ), so this is close to a straight line. A band just on the safe side
  // counts as 0, which ends the search at once.
  const double tolerance = target.level ? percentile_tolerance : mean_tolerance;
  const auto slack = [&](double time) {
    const double spare = target.within / time - 1;
    return spare >= 0 && spare <= tolerance ? 0 : spare - tolerance / 2;
  };
  Sample kept{0, slack(result.best_possible)};
  Sample missed{highest_load, -1};
  if (result.present)
    (*result.present <= target.within ? kept : missed) = {today.load, slack(*result.present)};
  const auto slack_at = [&](double load) { return slack(time_at(load)); };
  const bool is_open = kept.value > 0 && kept.at < missed.at;
  const double most_load =
      is_open ? find_root(slack_at, kept, missed, tolerance / 10).low : kept.at;

  result.orders_per_hour = most_load * saturation_orders_per_hour(scenario);
  const double team =
      today.load == 0 ? 1 : std::max(1.0, std::ceil(scenario.pickers * (today.load / most_load)));
  if (team <= Scenario::max_pickers) result.pickers = team;
  return result;
}

}  // namespace milkrun
