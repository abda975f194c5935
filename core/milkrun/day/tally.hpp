#pragma once

#include <map>
#include <numeric>

#include "milkrun/day/simulate_day.hpp"
#include "milkrun/day/team/team.hpp"

namespace milkrun {

/// Sums up days that were worked with one roster. Several draws of one date are one sample.
class Tally {
 public:
  Tally(const Day& day, const Roster& roster)
      : rules_(day), roster_(roster), hours_(roster.size()), busy_(roster.size()) {}

  void add(const DayOrders& day, const Team& team) {
    Sums& date = dates_[day.date];
    for (std::size_t i = 0; i < day.orders.size(); ++i) {
      const double release = day.orders[i].release;
      const double duration = team.delivered()[i] - release;
      for (Sums* sums : {&date, &hours_[rules_.hour_of(release)]}) {
        sums->orders += 1;
        sums->on_time += static_cast<int>(is_on_time(duration, rules_.within));
        sums->delivery += duration;
      }
      date.finish = std::max(date.finish, team.delivered()[i]);
    }
    for (std::size_t hour = 0; hour < busy_.size(); ++hour)
      busy_[hour] += team.timesheet().on_duty[hour];
    extra_time_ += team.timesheet().extra;
    ++days_;
  }

  [[nodiscard]] DayResult result() const {
    DayResult result;
    DayRatio on_time;
    DayRatio delivery;
    for (const auto& [date, sums] : dates_) {
      on_time.add(sums.on_time, sums.orders);
      delivery.add(sums.delivery, sums.orders);
      result.days.push_back({date, sums.orders, sums.share_on_time(), sums.finish});
      if (sums.finish > day_length) ++result.overruns;
    }
    result.on_time = on_time.estimate(1);
    result.delivery = delivery.estimate(0);
    result.staff_hours =
        std::accumulate(roster_.begin(), roster_.end(), 0) + extra_time_ / hour_length / days_;
    for (int hour = 0; hour < rules_.opening_hours(); ++hour) {
      const Sums& sums = hours_[hour];
      result.hours.push_back({(static_cast<int>(rules_.opens) + hour) % hours_per_day,
                              sums.orders / days_, sums.share_on_time(),
                              sums.delivery / std::max(1.0, sums.orders),
                              std::min(1.0, busy_[hour] / (days_ * roster_[hour] * hour_length))});
    }
    return result;
  }

 private:
  struct Sums {
    double orders = 0;
    double on_time = 0;
    double delivery = 0;
    double finish = 0;

    [[nodiscard]] double share_on_time() const { return orders > 0 ? on_time / orders : 1; }
  };

  const Day& rules_;
  const Roster& roster_;
  std::map<int, Sums> dates_;
  std::vector<Sums> hours_;
  std::vector<double> busy_;
  double extra_time_ = 0;
  double days_ = 0;
};

}  // namespace milkrun
