#pragma once

#include "milkrun/model/progress.hpp"
#include "milkrun/simulation/batch_means.hpp"

namespace milkrun {

struct Simulation {
  Estimate sojourn;
  Estimate delivery;
  Estimate item_wait;
  /// From the item wait, by Little's law.
  Estimate items_waiting;
  /// Lines picked, the warm-up included.
  double lines;
  /// True when the run is too short for its load: the intervals are then too narrow.
  bool too_short;
  double orders_advised;
};

/// Simulates one picker's share of the orders. The same options give the same result.
Simulation simulate(const Scenario& scenario, const RunOptions& options,
                    const Progress& progress = {});

}  // namespace milkrun
