// What to say instead of a team that nobody would hire.
#pragma once

#include <optional>

#include "milkrun/day/judge/judge.hpp"
#include "milkrun/planning/capacity.hpp"

namespace milkrun {

/// Whether the scenario's team is large, and several times as many as could fetch every order by
/// itself.
bool is_absurd_team(const Scenario& scenario, double setup_time = 0, double unload_time = 0);

struct NearbyPromise {
  struct Offer {
    Level level;
    double within;
    int pickers;
  };

  /// The share of orders that take longer than the deadline even when picked alone.
  double too_slow;
  /// A smaller share, or else a later deadline, that a team keeps which is not absurd.
  std::optional<Offer> offer;
};

/// By the formula.
NearbyPromise nearby_promise(const Scenario& scenario, const Target& target,
                             const Progress& progress = {});

/// By the simulated day.
NearbyPromise nearby_promise(const Scenario& scenario, const Day& day, Level level,
                             const Progress& progress = {});

}  // namespace milkrun
