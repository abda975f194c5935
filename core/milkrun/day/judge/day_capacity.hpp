#pragma once

#include <optional>

#include "milkrun/day/judge/judge.hpp"

namespace milkrun {

struct DayCapacity {
  /// The judge calls it kept, and 3 % more not. Nothing where no rate was found that is kept.
  std::optional<double> orders_per_hour;
  /// True if the limit of work or of size ended the search, so that more may be possible.
  bool is_cut_short;
};

/// The most orders that the day's team can take. On a history, that is the highest scale times the
/// scenario's rate.
DayCapacity day_capacity(const Scenario& scenario, const Day& day, Level level,
                         const Progress& progress = {});

}  // namespace milkrun
