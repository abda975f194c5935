#include "milkrun/day/dispatch/dispatcher.hpp"

namespace milkrun {
namespace {

class SharedList : public Dispatcher {
 public:
  explicit SharedList(Team& team) : team_(team) {}

  void start_day(const DayOrders&) override {}

  void release(OrderId order, double now) override {
    if (team_.waiting_on_duty() > 0 || !team_.offer_to_all(order, now)) list_.add(order);
  }

  /// Those on duty share the list evenly. No order outlasts a lap here, so their carts are empty.
  void serve_depot(double now) override {
    team_.newly_free().clear();
    for (int picker = 0; list_.size() > 0 && team_.waiting_on_duty() > 0;) {
      const auto yet_to_take = static_cast<std::size_t>(team_.waiting_on_duty());
      picker = team_.next_waiting(picker);
      list_.load(team_, picker, (list_.size() + yet_to_take - 1) / yet_to_take);
      team_.send_off(picker, now);
    }
  }

 private:
  Team& team_;
  WaitingList list_;
};

}  // namespace

std::unique_ptr<Dispatcher> shared_list(Team& team) { return std::make_unique<SharedList>(team); }

}  // namespace milkrun
