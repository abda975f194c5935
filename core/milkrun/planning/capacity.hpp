#pragma once

#include <optional>

#include "milkrun/model/progress.hpp"
#include "milkrun/model/scenario.hpp"

namespace milkrun {

class RecentStorage;

struct Target {
  Policy policy;
  Measure measure;
  /// Seconds.
  double within;
  /// The share of orders that must make it. Without it, the target is on the mean.
  std::optional<double> level{};
  /// With a level: the error of the cdf to aim for. A larger one than the usual saves time.
  std::optional<double> tolerance{};
};

struct Capacity {
  /// The most orders this team can take; nothing when even an empty warehouse misses the target.
  std::optional<double> orders_per_hour{};
  /// The fewest pickers for this order rate; nothing when no team will do.
  std::optional<double> pickers{};
  /// The mean or percentile today; nothing under overload.
  std::optional<double> present{};
  /// The mean or percentile in an empty warehouse.
  double best_possible = 0;
  /// The highest load per picker that keeps the target; nothing when `orders_per_hour` is nothing.
  std::optional<double> load{};
  /// An estimate of the cdf's error at the percentiles that decide the answer. 0 for a mean.
  double error = 0;
};

/// Throws a `ScenarioError` for a time or a share out of range.
void check_target(const Target& target);

/// Accepts overload. The answer errs on the side that keeps the target.
Capacity capacity(const Scenario& scenario, const Target& target, const Progress& progress = {},
                  RecentStorage* recent = nullptr);

}  // namespace milkrun
