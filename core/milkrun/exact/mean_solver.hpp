#pragma once

#include "milkrun/exact/exhaustive.hpp"
#include "milkrun/exact/gated.hpp"

namespace milkrun {

/// Solves for any load, team and times, having done once what depends on storage and order size.
class MeanSolver {
 public:
  explicit MeanSolver(const Scenario& scenario)
      : MeanSolver(scenario, scenario.order_size.layer_width()) {}

  /// With a mesh fine enough for every order size whose layer is at least `layer_width` wide.
  MeanSolver(const Scenario& scenario, double layer_width)
      : storage_(scenario.demand, layer_width), order_(scenario.order_size, storage_) {}

  void set_order_size(const OrderSize& order_size) { order_ = {order_size, storage_}; }

  [[nodiscard]] const StorageWeights& storage() const { return storage_; }
  [[nodiscard]] const OrderIntegrals& order() const { return order_; }

  /// The queue must be stable.
  [[nodiscard]] Result solve(const Queue& queue) const {
    return {queue.load, queue.orders_per_hour, queue.mean_lap(),
            exhaustive_means(queue, storage_, order_), gated_means(queue, order_)};
  }

 private:
  StorageWeights storage_;
  OrderIntegrals order_;
};

}  // namespace milkrun
