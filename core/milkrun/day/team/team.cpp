#include "milkrun/day/team/team.hpp"

#include <bit>

namespace milkrun {
namespace {

using Doing = Picker::Doing;

constexpr int word_bits = 64;

}  // namespace

void Team::start_day(const DayOrders& day, const Roster& roster) {
  const int size = *std::max_element(roster.begin(), roster.end());
  day_ = &day;
  roster_ = &roster;
  pickers_.resize(size);
  for (Picker& picker : pickers_) picker.reset();
  waiting_.assign(size / word_bits + 1, ~std::uint64_t{0});
  on_duty_ = waiting_on_duty_ = 0;
  lookout_.reset(size);
  delivered_.resize(day.orders.size());
  timesheet_.start(day, roster);
}

void Team::start_hour(int hour, double now) {
  const int before = on_duty_;
  is_open_ = hour < static_cast<int>(roster_->size());
  if (is_open_) on_duty_ = (*roster_)[hour];
  for (int picker = is_open_ ? on_duty_ : 0; picker < before; ++picker) stop_circling(picker, now);

  for (int picker = std::min(before, on_duty_); picker < std::max(before, on_duty_); ++picker) {
    if (!is_waiting(picker)) continue;
    waiting_on_duty_ += picker < on_duty_ ? 1 : -1;
    if (picker < on_duty_) newly_free_.push_back(picker);
  }
}

double Team::next_event() {
  while (!events_.empty()) {
    const auto [time, picker] = events_.top();
    if (time == pickers_[picker].until()) return time;
    events_.pop();
    events_.emplace(pickers_[picker].until(), picker);
  }
  return INFINITY;
}

double Team::advance_to(double horizon) {
  double latest = 0;
  while (next_event() <= horizon) {
    const int number = events_.top().second;
    events_.pop();
    Picker& picker = pickers_[number];
    latest = picker.until();
    if (picker.doing() == Doing::under_way) {
      picker.arrive(rules_.unload_time, delivered_);
      update_lookout(number);
      if (picker.until() > latest) {
        events_.emplace(picker.until(), number);
        continue;
      }
    }
    picker.finish_unloading();
    timesheet_.add(number, picker.since(), latest);
    set_waiting(number, true);
    newly_free_.push_back(number);
  }
  return latest;
}

int Team::next_waiting(int picker) const {
  int word = picker / word_bits;
  std::uint64_t bits = waiting_[word] & (~std::uint64_t{0} << (picker % word_bits));
  while (bits == 0) bits = waiting_[++word];
  return word * word_bits + std::countr_zero(bits);
}

void Team::send_off(int picker, double now) {
  pickers_[picker].set_off(now, *day_, rules_, route_);
  set_waiting(picker, false);
  events_.emplace(pickers_[picker].until(), picker);
  update_lookout(picker);
}

void Team::leave_idle(int picker, double now) {
  if (rules_.idle != Idle::walk || !is_open_ || picker >= on_duty_) return;
  pickers_[picker].start_circling(now);
  set_waiting(picker, false);
}

bool Team::offer(int picker, OrderId order, double now) {
  stop_circling(picker, now);
  Picker& chosen = pickers_[picker];
  if (!is_on_sight_ || chosen.doing() != Doing::under_way || room(picker) == 0) return false;
  const double loop_time = route_.loop_time();
  chosen.join(order, *day_, chosen.leg_at(now, loop_time).place_at(now, loop_time));
  return true;
}

bool Team::offer_to_all(OrderId order, double now) {
  if (!is_on_sight_) return false;
  const std::span<const double> places = day_->places_of(order);
  const double first_line = *std::min_element(places.begin(), places.end());
  const double loop_time = route_.loop_time();
  const auto [picker, place] = lookout_.furthest_before(
      first_line, on_duty_, now, loop_time,
      [&](int each) { return pickers_[each].leg_at(now, loop_time, first_line); });
  if (picker < 0) return false;
  pickers_[picker].join(order, *day_, place);
  update_lookout(picker);
  return true;
}

void Team::set_waiting(int picker, bool is_waiting) {
  waiting_[picker / word_bits] ^= std::uint64_t{1} << (picker % word_bits);
  if (picker < on_duty_) waiting_on_duty_ += is_waiting ? 1 : -1;
}

void Team::stop_circling(int picker, double now) {
  if (pickers_[picker].doing() != Doing::circling) return;
  pickers_[picker].stop_circling(now, rules_.setup_time, route_.loop_time());
  events_.emplace(pickers_[picker].until(), picker);
}

void Team::update_lookout(int picker) {
  if (!is_on_sight_) return;
  if (pickers_[picker].doing() == Doing::under_way && room(picker) > 0) {
    lookout_.watch(picker);
  } else {
    lookout_.ignore(picker);
  }
}

}  // namespace milkrun
