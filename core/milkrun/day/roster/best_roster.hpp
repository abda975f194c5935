#pragma once

#include <optional>

#include "milkrun/day/day.hpp"
#include "milkrun/day/day_ratio.hpp"
#include "milkrun/model/progress.hpp"

namespace milkrun {

struct Staffing {
  /// Few staff hours that keep the promise with a margin, which no picker-hour fewer does.
  Roster roster;
  /// Both come from days, or for a history from draws, that the search has not seen.
  DayEstimate on_time;
  double staff_hours;
  /// The smallest team that keeps the promise and stays all day.
  int pickers;
};

struct RosterAdvice {
  /// Nothing where no team will do.
  std::optional<Staffing> staffing;
  /// The share on time if every order were picked alone.
  double best_possible;
};

/// Staffs the promise that the share `level` of all orders is on time. It ignores the day's own
/// roster. docs/day.md describes the search.
RosterAdvice best_roster(const Scenario& scenario, const Day& day, double level,
                         const Progress& progress = {});

}  // namespace milkrun
