#pragma once

#include <memory>
#include <vector>

#include "milkrun/day/team/team.hpp"

namespace milkrun {

/// Gets orders onto carts. At each instant it is given every new order, and then serves the depot.
class Dispatcher {
 public:
  virtual ~Dispatcher() = default;

  /// It refers to `day` until that is over. No order is left from the day before.
  virtual void start_day(const DayOrders& day) = 0;
  virtual void release(OrderId order, double now) = 0;
  /// Lets the pickers who wait at the depot take orders and go.
  virtual void serve_depot(double now) = 0;
};

/// Orders that wait for a cart, by arrival.
class WaitingList {
 public:
  [[nodiscard]] std::size_t size() const { return orders_.size() - taken_; }
  void add(OrderId order) { orders_.push_back(order); }

  /// Puts up to `most` orders on a picker's cart, as far as they fit.
  void load(Team& team, int picker, std::size_t most = SIZE_MAX) {
    const std::size_t end = taken_ + std::min({most, size(), team.room(picker)});
    while (taken_ < end) team.load(picker, orders_[taken_++]);
    if (size() > 0) return;
    orders_.clear();
    taken_ = 0;
  }

 private:
  std::vector<OrderId> orders_;
  std::size_t taken_ = 0;
};

// One for each `Dispatch`.
std::unique_ptr<Dispatcher> shared_list(Team& team);
std::unique_ptr<Dispatcher> lists_in_turn(Team& team);
std::unique_ptr<Dispatcher> lists_at_random(Team& team);

}  // namespace milkrun
