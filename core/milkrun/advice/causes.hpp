// Why the simulated day and the formula differ.
#pragma once

#include <optional>
#include <vector>

#include "milkrun/day/judge/judge.hpp"

namespace milkrun {

/// What a day has and the formula lacks. `days` is their start and end, and their busy hours.
enum class Cause { days, dispatch, cart, depot, roster, batch };

struct Causes {
  struct Step {
    Cause cause;
    /// Once this cause is added to those before it.
    double figure;
  };

  /// A figure is the share on time, or without a level the mean delivery. Nothing under overload.
  std::optional<double> formula;
  /// The last is the day itself. A cause that the day does not have is left out.
  std::vector<Step> steps;
  /// The one that moves the figure furthest in the direction from the formula to the day.
  Cause main;
};

Causes causes_of(const Scenario& scenario, const Day& day, Level level,
                 const Progress& progress = {});

}  // namespace milkrun
