#include "milkrun/day/dispatch/dispatcher.hpp"

namespace milkrun {
namespace {

/// Each picker has a list, and works it off even when no longer on duty.
class OwnLists : public Dispatcher {
 public:
  explicit OwnLists(Team& team) : team_(team), lists_(input_limits::day_pickers) {}

  void release(OrderId order, double now) final {
    const int picker = picker_for(order, team_.on_duty());
    if (team_.offer(picker, order, now)) return;
    if (team_.is_waiting(picker) && lists_[picker].size() == 0)
      team_.newly_free().push_back(picker);
    lists_[picker].add(order);
  }

  void serve_depot(double now) final {
    for (const int picker : team_.newly_free()) {
      if (!team_.is_waiting(picker)) continue;
      lists_[picker].load(team_, picker);
      if (team_.is_cart_empty(picker)) {
        team_.leave_idle(picker, now);
      } else {
        team_.send_off(picker, now);
      }
    }
    team_.newly_free().clear();
  }

 private:
  /// One of the first `on_duty`.
  virtual int picker_for(OrderId order, int on_duty) = 0;

  Team& team_;
  std::vector<WaitingList> lists_;
};

class InTurn : public OwnLists {
 public:
  using OwnLists::OwnLists;

  void start_day(const DayOrders&) override { last_ = -1; }

 private:
  int picker_for(OrderId, int on_duty) override {
    return last_ = last_ + 1 < on_duty ? last_ + 1 : 0;
  }

  int last_ = -1;
};

class AtRandom : public OwnLists {
 public:
  using OwnLists::OwnLists;

  void start_day(const DayOrders& day) override { lots_ = day.lots; }

 private:
  int picker_for(OrderId order, int on_duty) override {
    return std::min(static_cast<int>(lots_[order] * on_duty), on_duty - 1);
  }

  std::span<const double> lots_;
};

}  // namespace

std::unique_ptr<Dispatcher> lists_in_turn(Team& team) { return std::make_unique<InTurn>(team); }
std::unique_ptr<Dispatcher> lists_at_random(Team& team) { return std::make_unique<AtRandom>(team); }

}  // namespace milkrun
