#pragma once

#include <memory>

#include "milkrun/day/dispatch/dispatcher.hpp"
#include "milkrun/model/progress.hpp"

namespace milkrun {

/// Runs the clock through one day after another. It refers to `day`, which must be checked.
class Shift {
 public:
  Shift(const Scenario& scenario, const Day& day);
  Shift(const Shift&) = delete;
  Shift& operator=(const Shift&) = delete;

  /// Until every order is delivered. The team holds the outcome until the next call.
  const Team& work(const DayOrders& day, const Roster& roster, const Progress& progress);

 private:
  Team team_;
  /// The roster, once for each day of a run.
  Roster every_hour_;
  std::unique_ptr<Dispatcher> dispatcher_;
};

}  // namespace milkrun
