#include "milkrun/day/shift.hpp"

namespace milkrun {
namespace {

/// Times that differ by less than this part of themselves are one instant. Sums of the same picks
/// in another order differ by rounding, and the rules ask who is at the depot together.
constexpr double instant = 1e-12;
constexpr int instants_per_report = 50'000;

std::unique_ptr<Dispatcher> dispatcher_for(Dispatch dispatch, Team& team) {
  switch (dispatch) {
    case Dispatch::in_turn:
      return lists_in_turn(team);
    case Dispatch::random:
      return lists_at_random(team);
    case Dispatch::shared:
      break;
  }
  return shared_list(team);
}

}  // namespace

Shift::Shift(const Scenario& scenario, const Day& day)
    : team_(scenario, day), dispatcher_(dispatcher_for(day.dispatch, team_)) {}

const Team& Shift::work(const DayOrders& day, const Roster& roster, const Progress& progress) {
  every_hour_.clear();
  for (int date = day.date; date <= day.parts.back().date; ++date)
    every_hour_.insert(every_hour_.end(), roster.begin(), roster.end());
  team_.start_day(day, every_hour_);
  dispatcher_->start_day(day);
  const auto orders = static_cast<OrderId>(day.orders.size());
  const auto hours = static_cast<int>(every_hour_.size());
  OrderId order = 0;
  int hour = 0;
  const auto next_release = [&] { return order < orders ? day.orders[order].release : INFINITY; };
  const auto next_hour = [&] { return hour <= hours ? hour * hour_length : INFINITY; };

  double now = 0;
  for (int step = 0; now < INFINITY; ++step) {
    if (step % instants_per_report == 0) progress.report(order / (orders + 1.0));
    const double horizon = now * (1 + instant);
    if (next_hour() <= horizon) {
      now = next_hour();
      team_.start_hour(hour++, now);
    }
    for (; next_release() <= horizon; ++order) {
      now = std::max(now, next_release());
      dispatcher_->release(order, now);
    }
    now = std::max(now, team_.advance_to(horizon));
    dispatcher_->serve_depot(now);
    now = std::min({next_release(), next_hour(), team_.next_event()});
  }
  return team_;
}

}  // namespace milkrun
