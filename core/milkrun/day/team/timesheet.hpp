#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "milkrun/day/orders/day_orders.hpp"

namespace milkrun {

/// The seconds that a team has spent under way or unloading, on the days that count.
class Timesheet {
 public:
  /// `roster` has every hour up to the last closing. It refers to that.
  void start(const DayOrders& day, const Roster& roster) {
    roster_ = &roster;
    counts_from_ = day.opening_of(day.parts.front());
    on_duty_.assign(roster.size(), 0);
    extra_ = 0;
    is_worked_.assign(day.parts.back().date - day.date + 1, false);
    for (const DayOrders::Part& part : day.parts) is_worked_[part.date - day.date] = true;
  }

  void add(int picker, double from, double to) {
    const Roster& roster = *roster_;
    from = std::min(to, std::max(from, counts_from_));
    const double closing = static_cast<double>(roster.size()) * hour_length;
    extra_ += std::max(0.0, to - std::max(from, closing));
    for (auto hour = static_cast<int>(std::min(from, closing) / hour_length);
         hour * hour_length < std::min(to, closing); ++hour) {
      const double seconds =
          std::min(to, (hour + 1) * hour_length) - std::max(from, hour * hour_length);
      const bool is_rostered = picker < roster[hour] && is_worked_[hour / hours_per_day];
      (is_rostered ? on_duty_[hour] : extra_) += seconds;
    }
  }

  /// By pickers on duty, for each hour of the roster.
  [[nodiscard]] const std::vector<double>& on_duty() const { return on_duty_; }
  /// Off duty, on a day off, or after the last closing.
  [[nodiscard]] double extra() const { return extra_; }

 private:
  const Roster* roster_ = nullptr;
  double counts_from_ = 0;
  std::vector<bool> is_worked_;
  std::vector<double> on_duty_;
  double extra_ = 0;
};

/// A day, on average.
inline double staff_hours_of(const Roster& roster, double extra_time, double days) {
  return std::accumulate(roster.begin(), roster.end(), 0) + extra_time / hour_length / days;
}

}  // namespace milkrun
