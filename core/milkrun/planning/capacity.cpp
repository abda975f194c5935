#include "milkrun/planning/capacity.hpp"

#include <algorithm>
#include <cmath>

#include "milkrun/distribution/distribution.hpp"
#include "milkrun/exact/mean_solver.hpp"
#include "milkrun/exact/storage_weights.hpp"
#include "milkrun/planning/load_search.hpp"

namespace milkrun {
namespace {

/// Relative, on the time. Each step towards a percentile costs an inversion.
constexpr double mean_tolerance = 1e-11;
constexpr double percentile_tolerance = 4e-5;
/// On the cdf. A percentile this rough takes a fifth to a twentieth of the work.
constexpr double rough_tolerance = 3e-3;

/// The search cannot tell how many steps are left, so each counts for this share of the rest.
constexpr double step_share = 0.2;
/// Likewise, each may take this share of the work that is left.
constexpr double work_share = 0.25;

using Time = LoadSearch::Time;
using Point = LoadSearch::Point;
using TimeByLoad = std::function<Time(double load, std::optional<double> tolerance)>;

/// The time that a target is about, against the load. A mean needs no tolerance.
TimeByLoad time_by_load(const Scenario& scenario, const Target& target, const Progress& progress,
                        RecentStorage* recent) {
  if (target.level) {
    return [&, recent, rest = progress, work_left = Effort::usual_limit](
               double load, std::optional<double> tolerance) mutable {
      const Progress step = rest.part(0, step_share);
      rest = rest.part(step_share, 1);
      Effort effort(work_share * work_left);
      const Time time =
          Distribution(at_load(scenario, load), target.policy, target.measure, tolerance, recent)
              .percentile(*target.level, effort, step);
      work_left -= effort.spent();
      return time;
    };
  }
  return [&, solver = MeanSolver(scenario, recent), workload = workload_of(scenario)](
             double load, std::optional<double>) mutable {
    workload.load = load;
    return Time{solver.solve(workload)[target.policy][target.measure], 0};
  };
}

/// The highest load that keeps the target: at least `kept`, and below `missed` if that is known.
Point highest_kept(const TimeByLoad& time_at, const Target& target, const Point& kept,
                   const std::optional<Point>& missed) {
  const double asked = target.tolerance.value_or(0);
  LoadSearch search([&](double load) { return time_at(load, target.tolerance); }, target.within,
                    target.level ? std::max(percentile_tolerance, asked) : mean_tolerance, kept,
                    missed);
  if (target.level && asked < rough_tolerance / 10)
    search.approach([&](double load) { return time_at(load, rough_tolerance); });
  return search.finish();
}

}  // namespace

void check_target(const Target& target) {
  check_duration({"within", "The promised time", " s"}, target.within);
  if (target.level) check_level({"level", "The share of orders"}, *target.level);
  check_tolerance(target.tolerance);
}

Capacity capacity(const Scenario& scenario, const Target& target, const Progress& progress,
                  RecentStorage* recent) {
  const Workload today = workload_of(scenario);
  check_target(target);

  // Every step needs the same storage weights.
  RecentStorage own_storage;
  const TimeByLoad time_at =
      time_by_load(scenario, target, progress, recent != nullptr ? recent : &own_storage);
  Point kept{0, time_at(0, target.tolerance)};
  std::optional<Point> missed;
  Capacity result{.best_possible = kept.time.time};
  if (today.is_stable()) {
    const Point present{today.load, time_at(today.load, target.tolerance)};
    result.present = present.time.time;
    result.error = present.time.error;
    // In very light traffic the two can differ by their errors alone.
    result.best_possible = std::min(result.best_possible, present.time.time);
    if (present.time.time <= target.within) {
      kept = present;
    } else {
      missed = present;
    }
  }
  const bool is_possible = result.best_possible <= target.within;
  if (is_possible) kept = highest_kept(time_at, target, kept, missed);
  result.error = std::max(result.error, kept.time.error);
  if (!is_possible) return result;

  result.load = kept.load;
  result.orders_per_hour = kept.load * saturation_orders_per_hour(scenario);
  const double team =
      today.load == 0 ? 1 : std::max(1.0, std::ceil(scenario.pickers * (today.load / kept.load)));
  if (team <= Scenario::max_pickers) result.pickers = team;
  return result;
}

}  // namespace milkrun
