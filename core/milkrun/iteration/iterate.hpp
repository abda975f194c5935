#pragma once

#include <optional>
#include <string>

#include "milkrun/model/progress.hpp"
#include "milkrun/model/scenario.hpp"

namespace milkrun {

struct ErrorBounds {
  /// On g(x, y)/π(y) at the grid points.
  double kernel;
  /// On the mean sojourn. The paper has none for the delivery.
  double sojourn;
};

struct Iteration {
  double sojourn;
  double delivery;
  int iterations;
  /// False when the work limit ended the iteration before the tolerance was met.
  bool converged;
  std::optional<ErrorBounds> bounds{};
  /// A sentence on the assumption that fails, when there are no bounds.
  std::string no_bound_reason{};
};

/// The exhaustive means by the paper's own method: successive substitution on a grid of
/// `points` cells. It stops once a step changes no value of the kernel g by more than `tolerance`.
Iteration iterate(const Scenario& scenario, double points, double tolerance,
                  const Progress& progress = {});

}  // namespace milkrun
