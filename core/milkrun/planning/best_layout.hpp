#pragma once

#include <vector>

#include "milkrun/model/progress.hpp"
#include "milkrun/model/scenario.hpp"

namespace milkrun {

struct Layout {
  /// The scenario's zone indices in their new order. On a tie, the present one.
  std::vector<int> order;
  double mean;
  double present_mean;
  /// True for up to eight zones. With more, the order comes from a heuristic.
  bool is_exact;
  /// False when every order tried gives the same mean.
  bool order_matters;
};

/// A pick list reaches the depot after all its picks, wherever they lie.
inline bool can_depend_on_layout(Policy policy, Measure measure) {
  return policy != Policy::gated || measure != Measure::delivery;
}

/// The scenario with its zones in another order.
Scenario with_zones_in(Scenario scenario, const std::vector<int>& order);

/// The order of the scenario's zones with the smallest mean.
Layout best_layout(const Scenario& scenario, Policy policy, Measure measure,
                   const Progress& progress = {});

}  // namespace milkrun
