#pragma once

#include <algorithm>
#include <vector>

#include "milkrun/day/day.hpp"

namespace milkrun {

/// The seconds that a team has spent under way or unloading on one day.
struct Timesheet {
  /// By pickers on duty, for each opening hour.
  std::vector<double> on_duty;
  /// Off duty, or after closing.
  double extra = 0;

  void add(int picker, double from, double to, const Roster& roster) {
    const double closing = static_cast<double>(roster.size()) * hour_length;
    extra += std::max(0.0, to - std::max(from, closing));
    for (auto hour = static_cast<int>(std::min(from, closing) / hour_length);
         hour * hour_length < std::min(to, closing); ++hour) {
      const double seconds =
          std::min(to, (hour + 1) * hour_length) - std::max(from, hour * hour_length);
      (picker < roster[hour] ? on_duty[hour] : extra) += seconds;
    }
  }
};

}  // namespace milkrun
