#pragma once

#include <vector>

#include "milkrun/model/scenario.hpp"

namespace milkrun {

struct HistogramBar {
  int from;
  int to;
  double probability;
};

struct DensityPoint {
  double place;
  double density;
};

/// What follows from a scenario without solving it, so it exists under overload too.
struct Description {
  double load;
  double orders_per_hour;
  double saturation_orders_per_hour;
  double fewest_pickers;
  double workable_pickers;
  double mean_lines;
  /// At most 40 bars of equal width, over 99.9 % of orders or more.
  std::vector<HistogramBar> order_sizes;
  /// A polyline from place 0 to 1. A step repeats its place.
  std::vector<DensityPoint> density;
};

Description describe(const Scenario& scenario);

}  // namespace milkrun
