#pragma once

#include <queue>
#include <utility>
#include <vector>

#include "milkrun/day/team/lookout.hpp"
#include "milkrun/day/team/picker.hpp"
#include "milkrun/day/team/timesheet.hpp"

namespace milkrun {

/// The pickers of one day, numbered from 0. It moves them; a `Dispatcher` gives them their orders.
class Team {
 public:
  Team(const Scenario& scenario, const Day& day) : rules_(day), route_(scenario, day) {}

  // What the day's clock calls.

  /// Everybody is at the depot. It refers to both arguments until the day is over.
  void start_day(const DayOrders& day, const Roster& roster);
  /// The hour after the last opening hour is closing time.
  void start_hour(int hour, double now);
  /// When a picker next reaches the depot or is done unloading. Infinite if nobody will.
  double next_event();
  /// Lets all that happen up to `horizon`, and returns the time of the latest.
  double advance_to(double horizon);

  /// Per order, in seconds after opening.
  [[nodiscard]] const std::vector<double>& delivered() const { return delivered_; }
  [[nodiscard]] const Timesheet& timesheet() const { return timesheet_; }

  // What a dispatcher sees.

  /// Those on duty are the first so many.
  [[nodiscard]] int on_duty() const { return on_duty_; }
  [[nodiscard]] int waiting_on_duty() const { return waiting_on_duty_; }
  [[nodiscard]] bool is_waiting(int picker) const {
    return pickers_[picker].doing() == Picker::Doing::waiting;
  }
  [[nodiscard]] bool is_cart_empty(int picker) const {
    return pickers_[picker].orders_on_cart() == 0;
  }
  [[nodiscard]] std::size_t room(int picker) const {
    return cart_ - pickers_[picker].orders_on_cart();
  }
  /// The lowest number, from `picker` on, that is waiting. There must be one.
  [[nodiscard]] int next_waiting(int picker) const;
  /// Those who have become free, or come on duty, since this was last cleared.
  std::vector<int>& newly_free() { return newly_free_; }

  // What a dispatcher does.

  void load(int picker, OrderId order) { pickers_[picker].take(order); }
  void send_off(int picker, double now);
  /// For a picker who has nothing to pick.
  void leave_idle(int picker, double now);
  /// Tells a picker of a new order. On sight, it joins the cart if that is under way and has room.
  bool offer(int picker, OrderId order, double now);
  /// On sight, the order joins the furthest picker on duty who has room and all its lines ahead.
  bool offer_to_all(OrderId order, double now);

 private:
  using Event = std::pair<double, int>;

  void set_waiting(int picker, bool is_waiting);
  void stop_circling(int picker, double now);
  void update_lookout(int picker);

  const Day& rules_;
  Route route_;
  std::size_t cart_ = static_cast<std::size_t>(rules_.cart.value_or(INT32_MAX));
  bool is_on_sight_ = rules_.policy == DayPolicy::exhaustive;

  const DayOrders* day_ = nullptr;
  const Roster* roster_ = nullptr;
  std::vector<Picker> pickers_;
  int on_duty_ = 0;
  bool is_open_ = false;
  /// A bit for each picker.
  std::vector<std::uint64_t> waiting_;
  int waiting_on_duty_ = 0;
  std::vector<int> newly_free_;
  /// One for each picker who is under way or unloading. It may be early: a lap grows on the way.
  std::priority_queue<Event, std::vector<Event>, std::greater<>> events_;
  Lookout lookout_;
  std::vector<double> delivered_;
  Timesheet timesheet_;
};

}  // namespace milkrun
