#pragma once

#include <map>

#include "milkrun/day/simulate_day.hpp"
#include "milkrun/day/team/team.hpp"

namespace milkrun {

/// Over some orders that were worked.
struct OrderSums {
  double orders = 0;
  double on_time = 0;
  double delivery = 0;
  /// The last delivery, in seconds after the opening of the orders' day.
  double finish = 0;

  void add(double duration, double within) {
    orders += 1;
    on_time += static_cast<int>(is_on_time(duration, within));
    delivery += duration;
  }

  OrderSums& operator+=(const OrderSums& more) {
    orders += more.orders;
    on_time += more.on_time;
    delivery += more.delivery;
    finish += more.finish;
    return *this;
  }

  [[nodiscard]] double share_on_time() const { return orders > 0 ? on_time / orders : 1; }
  [[nodiscard]] double mean_delivery() const { return delivery / std::max(1.0, orders); }
};

/// How one working day went.
inline OrderSums sums_of(const DayOrders& day, const DayOrders::Part& part, const Team& team,
                         double within) {
  OrderSums sums;
  for (OrderId order = part.first; order < part.end; ++order) {
    sums.add(team.delivered()[order] - day.orders[order].release, within);
    sums.finish = std::max(sums.finish, team.delivered()[order]);
  }
  sums.finish = std::max(0.0, sums.finish - day.opening_of(part));
  return sums;
}

/// Sums up days that were worked with one roster. Several draws of one date give its mean.
class Tally {
 public:
  Tally(const Day& day, const Roster& roster)
      : rules_(day), roster_(roster), hours_(roster.size()), busy_(roster.size()) {}

  void add(const DayOrders& day, const Team& team) {
    for (const DayOrders::Part& part : day.parts) {
      Date& date = dates_[part.date];
      date.sums += sums_of(day, part, team, rules_.within);
      ++date.draws;
      ++days_;
      for (OrderId order = part.first; order < part.end; ++order) {
        const double release = day.orders[order].release;
        hours_[rules_.hour_of(release)].add(team.delivered()[order] - release, rules_.within);
      }
    }
    const std::vector<double>& on_duty = team.timesheet().on_duty();
    for (std::size_t hour = 0; hour < on_duty.size(); ++hour)
      busy_[hour % busy_.size()] += on_duty[hour];
    extra_time_ += team.timesheet().extra();
  }

  [[nodiscard]] DayResult result() const {
    DayResult result;
    DayRatio on_time;
    DayRatio delivery;
    for (const auto& [number, date] : dates_) {
      const OrderSums& sums = date.sums;
      on_time.add(sums.on_time, sums.orders);
      delivery.add(sums.delivery, sums.orders);
      result.days.push_back({number, sums.orders / date.draws, sums.share_on_time(),
                             sums.finish / date.draws, sums.mean_delivery()});
      if (result.days.back().finish > day_length && !rules_.never_closes()) ++result.overruns;
    }
    result.on_time = on_time.estimate(1);
    result.delivery = delivery.estimate(0);
    result.staff_hours = staff_hours_of(roster_, extra_time_, days_);
    for (int hour = 0; hour < rules_.opening_hours(); ++hour) {
      const OrderSums& sums = hours_[hour];
      result.hours.push_back({(static_cast<int>(rules_.opens) + hour) % hours_per_day,
                              sums.orders / days_, sums.share_on_time(), sums.mean_delivery(),
                              std::min(1.0, busy_[hour] / (days_ * roster_[hour] * hour_length))});
    }
    return result;
  }

 private:
  struct Date {
    OrderSums sums;
    double draws = 0;
  };

  const Day& rules_;
  const Roster& roster_;
  std::map<int, Date> dates_;
  std::vector<OrderSums> hours_;
  std::vector<double> busy_;
  double extra_time_ = 0;
  double days_ = 0;
};

}  // namespace milkrun
