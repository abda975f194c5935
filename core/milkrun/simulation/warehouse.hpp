#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "milkrun/model/progress.hpp"
#include "milkrun/simulation/calendar.hpp"
#include "milkrun/simulation/order_source.hpp"

namespace milkrun {

/// An order that has reached the depot. Its times count from its arrival.
struct DeliveredOrder {
  /// From 0, by arrival.
  std::int64_t number;
  double arrival;
  int lines;
  double total_item_wait;
  double sojourn;
  double delivery;
};

struct Pick {
  std::int64_t order;
  double place;
  double start;
  double end;
};

/// One picker, event by event. It uses the model's rules and none of the solver's formulas, and
/// holds only the orders that are under way.
class Warehouse {
 public:
  struct Listeners {
    std::function<void(const DeliveredOrder&)> on_delivery;
    std::function<void(const Pick&)> on_pick{};
    /// Gets the time of a depot passage. Of a run of empty laps, it gets only the last.
    std::function<void(double)> on_depot{};
  };

  /// Empty, with the picker at the depot. Orders stop after `total_orders`.
  Warehouse(const Scenario& scenario, Policy policy, std::uint64_t seed, Listeners listeners,
            std::int64_t total_orders = INT64_MAX);

  /// Runs until the first `orders` orders have all been delivered.
  void deliver_first(std::int64_t orders, const Progress& progress = {});

  [[nodiscard]] std::int64_t lines_picked() const { return lines_picked_; }

 private:
  struct OpenOrder {
    std::int64_t number;
    double arrival;
    double total_item_wait;
    double last_pick;
    int lines;
    int lines_left;
  };

  void admit_order();
  void pick(Line line);
  /// Returns how many of the delivered orders are among the first `orders`.
  std::int64_t pass_depot(std::int64_t orders);
  void skip_empty_laps();

  OrderSource source_;
  /// A stream of its own, so that the orders do not depend on the policy.
  Random phases_;
  Listeners listeners_;
  Policy policy_;
  double route_time_;
  std::int64_t total_orders_;

  Calendar waiting_;
  std::vector<OpenOrder> orders_;
  std::vector<std::uint32_t> free_orders_;
  std::vector<std::uint32_t> on_cart_;

  /// The clock restarts whenever the warehouse is empty, which keeps its digits in light traffic.
  double epoch_ = 0;
  double now_ = 0;
  double next_arrival_;
  double place_ = 0;
  /// Orders the lines of a zone that is too short for places to differ.
  double share_of_last_pick_ = 0;
  std::int64_t orders_arrived_ = 0;
  std::int64_t lines_picked_ = 0;
};

}  // namespace milkrun
