#pragma once

#include <optional>
#include <vector>

#include "milkrun/planning/capacity.hpp"

namespace milkrun {

/// One change that may help to keep a promise. Each keeps the order rate.
enum class Lever {
  /// The other policy.
  policy,
  /// The order of the zones with the smallest mean.
  layout,
  /// One more picker.
  pickers,
  /// A route that is 10 % shorter.
  route_time,
  /// Picks that are 10 % faster.
  pick_time,
};

struct LeverEffect {
  /// Why a lever has nothing to change.
  enum class Obstacle { no_zones, no_difference, already_best, overloaded, out_of_range };

  Scenario scenario;
  Policy policy;
  /// The target's mean or percentile after the change; nothing under overload or an obstacle.
  std::optional<double> time{};
  std::optional<Obstacle> obstacle{};
  /// The zones' indices in their new order, if that has changed.
  std::vector<int> zone_order{};
  /// True if the layout was searched by a heuristic.
  bool is_heuristic = false;
};

/// The change alone, without its time.
LeverEffect pull_lever(const Scenario& scenario, Policy policy, Measure measure, Lever lever,
                       const Progress& progress = {});

/// Accepts overload. A percentile comes by inversion alone, like that of `capacity`.
LeverEffect try_lever(const Scenario& scenario, const Target& target, Lever lever,
                      const Progress& progress = {}, RecentStorage* recent = nullptr);

}  // namespace milkrun
