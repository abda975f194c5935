#pragma once

#include <map>
#include <memory>
#include <vector>

#include "milkrun/day/shift.hpp"

namespace milkrun {

/// Tries rosters on the same days, so that a difference between two is never luck.
class Trials {
 public:
  struct Outcome {
    bool keeps_promise;
    /// The share of orders that is late. For a roster that misses, it may rest on some days only.
    double late;
    /// A day, on average. Only for a roster that keeps the promise.
    double staff_hours = 0;
  };

  /// Starts with the days of `simulate_day`. It refers to the scenario and the day.
  Trials(const Scenario& scenario, const Day& day, double level, Progress progress);

  /// From now on, rosters must keep the promise on the days of these draws too.
  void add_draws(int first, int count);

  Outcome of(const Roster& roster);

  /// The share of orders that may be late.
  [[nodiscard]] double allowance() const { return 1 - level_; }
  [[nodiscard]] double best_possible() const { return orders_ > 0 ? on_time_alone_ / orders_ : 1; }
  /// Roughly how many pickers each opening hour's orders keep busy, on average.
  [[nodiscard]] std::vector<double> need() const;
  /// The lines of one draw.
  [[nodiscard]] double lines() const { return first_lines_; }
  /// The work so far, in lines picked on sight. Unlike time, it is the same on every machine.
  [[nodiscard]] double effort() const { return effort_; }
  /// For other work between two trials.
  [[nodiscard]] Progress progress() const { return progress_.part(0, 0); }

 private:
  struct TrialDay {
    OrderStream* stream;
    int index;
    /// Kept while memory allows; else it is read again for every roster.
    std::unique_ptr<DayOrders> kept;
    bool is_of_first_draw;
    double orders;
    double lines;
    /// Its late orders under the last roster that kept the promise.
    double late = 0;
  };

  struct Loss {
    double late_orders;
    /// Seconds of work off duty.
    double extra_time;
  };

  void survey(const DayOrders& day, TrialDay& trial);
  Loss work(TrialDay& trial, const Roster& roster);
  Outcome run(const Roster& roster);

  const Scenario& scenario_;
  const Day& day_;
  double level_;
  Progress progress_;
  Shift shift_;
  std::vector<std::unique_ptr<OrderStream>> streams_;
  std::vector<TrialDay> days_;
  DayOrders spare_;
  std::map<Roster, Outcome> known_;

  double orders_ = 0;
  double first_orders_ = 0;
  double first_lines_ = 0;
  double kept_bytes_ = 0;
  double on_time_alone_ = 0;
  std::vector<double> seconds_by_hour_;
  double effort_ = 0;
};

}  // namespace milkrun
