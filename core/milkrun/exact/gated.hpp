#pragma once

#include "milkrun/exact/order_integrals.hpp"
#include "milkrun/exact/result.hpp"
#include "milkrun/model/queue.hpp"

namespace milkrun {

/// An order waits out the present lap, then for the part of the next lap that comes before it.
inline Means gated_means(const Queue& queue, const OrderIntegrals& order) {
  const double load = queue.load;
  const double mean_residual_lap =
      queue.mean_lap() / 2 + load * queue.residual_work() / ((1 - load) * (1 + load));

  const double sojourn = queue.order_work()                                  //
                         + (1 + 2 * load * order.reach) * mean_residual_lap  //
                         + queue.route_time * (1 - order.all_behind);
  const double delivery = queue.order_work()                    //
                          + (1 + 2 * load) * mean_residual_lap  //
                          + queue.route_time;
  const double item_wait = queue.pick * queue.companions / 2  //
                           + (1 + load) * mean_residual_lap   //
                           + queue.route_time * order.mean_place;
  return {sojourn, delivery, item_wait, queue.line_rate() * item_wait};
}

}  // namespace milkrun
