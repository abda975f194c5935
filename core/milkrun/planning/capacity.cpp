#include "milkrun/planning/capacity.hpp"

#include <algorithm>
#include <cmath>

#include "milkrun/distribution/distribution.hpp"
#include "milkrun/exact/mean_solver.hpp"
#include "milkrun/exact/storage_weights.hpp"
#include "milkrun/numerics/root.hpp"

namespace milkrun {
namespace {

constexpr double highest_load = 1 - 1e-9;
/// A few times the distance between doubles just below 1.
constexpr double load_rounding = 1e-15;
/// Relative, on the time. Each step towards a percentile costs an inversion.
constexpr double mean_tolerance = 1e-11;
constexpr double percentile_tolerance = 4e-5;

/// The search cannot tell how many steps are left, so each counts for this share of the rest.
constexpr double step_share = 0.2;
/// Likewise, each may take this share of the work that is left.
constexpr double work_share = 0.25;

using Time = Distribution::Percentile;

/// The time that a target is about, against the load.
std::function<Time(double)> time_by_load(const Scenario& scenario, const Target& target,
                                         const Progress& progress, RecentStorage* recent) {
  if (target.level) {
    return [&, recent, rest = progress, work_left = Effort::usual_limit](double load) mutable {
      const Progress step = rest.part(0, step_share);
      rest = rest.part(step_share, 1);
      Effort effort(work_share * work_left);
      const Time time = Distribution(at_load(scenario, load), target.policy, target.measure,
                                     target.tolerance, recent)
                            .percentile(*target.level, effort, step);
      work_left -= effort.spent();
      return time;
    };
  }
  return [&, solver = MeanSolver(scenario, recent),
          workload = workload_of(scenario)](double load) mutable {
    workload.load = load;
    return Time{solver.solve(workload)[target.policy][target.measure], 0};
  };
}

/// A load and its time.
struct Point {
  double load;
  Time time;
};

/// The highest load that keeps the target: at least `kept`, and below `missed` if that is known.
Point highest_kept(const std::function<Time(double)>& time_at, const Target& target, Point kept,
                   const std::optional<Point>& missed) {
  // Times grow like 1/(1 − ρ), so this is close to a straight line. A band just on the safe side
  // counts as 0, which ends the search at once.
  const double tolerance =
      target.level ? std::max(percentile_tolerance, target.tolerance.value_or(0)) : mean_tolerance;
  const auto slack = [&](const Time& time) {
    const double spare = target.within / time.time - 1;
    return spare >= 0 && spare <= tolerance ? 0 : spare - tolerance / 2;
  };
  const Sample low{kept.load, slack(kept.time)};
  const Sample high = missed ? Sample{missed->load, slack(missed->time)} : Sample{highest_load, -1};
  if (low.value == 0 || low.at >= high.at) return kept;

  const auto slack_at = [&](double load) {
    const Time time = time_at(load);
    if (time.time <= target.within) kept = {load, time};
    return slack(time);
  };
  // A percentile can jump over that band, by its own error.
  const auto is_narrow = [&](Bracket loads) {
    const double scale = std::min(loads.high, 1 - loads.high);
    return loads.high - loads.low <= std::max(tolerance / 10 * scale, load_rounding);
  };
  find_root(slack_at, low, high, is_narrow);
  return kept;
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
  const std::function<Time(double)> time_at =
      time_by_load(scenario, target, progress, recent != nullptr ? recent : &own_storage);
  Point kept{0, time_at(0)};
  std::optional<Point> missed;
  Capacity result{.best_possible = kept.time.time};
  if (today.is_stable()) {
    const Point present{today.load, time_at(today.load)};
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
