#include "milkrun/day/judge/survey.hpp"

#include <numeric>

#include "milkrun/day/tally.hpp"

namespace milkrun {
namespace {

/// So many orders give a percentile, or a mean tour, to well within a percent.
constexpr std::size_t enough_orders = 50'000;

/// The walk of a lap with a full cart, and with no limit that of any lap.
class FullLaps {
 public:
  FullLaps(const Scenario& scenario, const Day& day)
      : route_(scenario, day), cart_(static_cast<std::size_t>(day.cart.value_or(enough_orders))) {}

  void add(const DayOrders& day) {
    std::vector<OrderId> cart(std::min(cart_, day.orders.size()));
    for (OrderId first = 0;
         !cart.empty() && first + cart.size() <= day.orders.size() && laps_ * cart_ < enough_orders;
         first += cart.size()) {
      std::iota(cart.begin(), cart.end(), first);
      time_ += route_.walk_time(day, cart);
      ++laps_;
    }
  }

  [[nodiscard]] double mean() const {
    return laps_ > 0 ? time_ / static_cast<double>(laps_) : route_.loop_time();
  }

 private:
  Route route_;
  std::size_t cart_;
  double time_ = 0;
  std::size_t laps_ = 0;
};

/// The mean orders and lines that are released in one opening hour.
struct HourOrders {
  double orders = 0;
  double lines = 0;
};

/// Drawn days need no count, whose noise could hide a slight overload.
std::vector<HourOrders> expected_by_hour(const Scenario& scenario, const Day& day) {
  std::vector<HourOrders> hours(day.opening_hours());
  const std::vector<double> profile = profile_of(day);
  for (int hour = 0; hour < hours_per_day; ++hour) {
    const double orders = orders_per_day(scenario, day) *
                          profile[(static_cast<int>(day.opens) + hour) % hours_per_day];
    HourOrders& released = hours[hour < day.opening_hours() ? hour : 0];
    released = {released.orders + orders, released.lines + orders * scenario.order_size.mean()};
  }
  return hours;
}

}  // namespace

Survey::Survey(const Scenario& scenario, const Day& day, DaySample& sample,
               const Progress& progress)
    : has_own_lists_(day.dispatch != Dispatch::shared) {
  Route route(scenario, day);
  FullLaps laps(scenario, day);
  OrderSums alone;
  OrderSums at_best;
  std::vector<HourOrders> hours(day.opening_hours());
  double days = 0;
  const auto add = [&](const DayOrders& orders) {
    progress.report_alive();
    laps.add(orders);
    days += static_cast<double>(orders.parts.size());
    for (OrderId id = orders.parts.front().first; id < orders.orders.size(); ++id) {
      const DayOrders::Order& order = orders.orders[id];
      double time = day.setup_time + route.walk_time(orders, {&id, 1}) + order.work;
      alone.add(time, day.within);
      if (times_alone_.size() < enough_orders) times_alone_.push_back(static_cast<float>(time));
      if (day.policy == DayPolicy::exhaustive) {
        const std::span<const double> places = orders.places_of(id);
        const double first_line = *std::min_element(places.begin(), places.end());
        time = (1 - first_line) * scenario.route_time + order.work;
      }
      at_best.add(time, day.within);
      HourOrders& hour = hours[day.hour_of(order.release)];
      hour = {hour.orders + 1, hour.lines + order.lines};
    }
    return true;
  };
  for (int round = 0; round < sample.first_rounds(); ++round) sample.each_of(round, add);
  orders_ = alone.orders;
  alone_ = {alone.share_on_time(), alone.mean_delivery()};
  at_best_ = {at_best.share_on_time(), at_best.mean_delivery()};

  if (!day.history) {
    hours = expected_by_hour(scenario, day);
    days = 1;
  }
  // Without a limit, a cart takes what comes during a lap, and the walk costs next to nothing.
  const double per_order =
      (day.setup_time + laps.mean()) / day.cart.value_or(INFINITY) + day.unload_time;
  HourOrders all;
  const auto hours_for = [&](const HourOrders& some) {
    return (some.orders * per_order + some.lines * scenario.pick_time.mean()) / hour_length;
  };
  for (const HourOrders& hour : hours) {
    need_.push_back(hours_for(hour) / days);
    all = {all.orders + hour.orders, all.lines + hour.lines};
  }
  if (day.cart && all.orders > 0) full_lap_ = *day.cart * hours_for(all) / all.orders;
}

double Survey::time_alone(double level) const {
  if (times_alone_.empty()) return 0;
  std::vector<float> times = times_alone_;
  const auto at = times.begin() + static_cast<int>(level * static_cast<double>(times.size()));
  std::nth_element(times.begin(), at, times.end());
  return *at;
}

double Survey::load_of(const Roster& roster) const {
  if (!has_own_lists_) {
    // Whoever goes off duty has half a lap left on average, of which the first hour is sure.
    double hours = 0;
    for (std::size_t hour = 0; hour < roster.size(); ++hour) {
      const int leaving = std::max(0, roster[hour] - roster[(hour + 1) % roster.size()]);
      hours += roster[hour] + leaving * std::min(full_lap_, 1.0) / 2;
    }
    return std::accumulate(need_.begin(), need_.end(), 0.0) / hours;
  }
  // The first picker gets a share of every hour's orders, and nobody helps with that list.
  double hours = 0;
  for (std::size_t hour = 0; hour < roster.size(); ++hour) hours += need_[hour] / roster[hour];
  return hours / static_cast<double>(roster.size());
}

}  // namespace milkrun
