#pragma once

#include "milkrun/model/scenario.hpp"

namespace milkrun {

struct Means {
  double sojourn;
  double delivery;
  /// From a line's arrival to the start of its pick.
  double item_wait;
  /// Lines waiting, per picker.
  double items_waiting;

  double operator[](Measure measure) const {
    return measure == Measure::sojourn ? sojourn : delivery;
  }
};

struct Result {
  double load;
  double orders_per_hour;
  double mean_lap;
  Means exhaustive;
  Means gated;
  /// The orders that a picker brings to the depot in a mean lap.
  double orders_per_lap = 0;

  const Means& operator[](Policy policy) const {
    return policy == Policy::exhaustive ? exhaustive : gated;
  }
};

}  // namespace milkrun
