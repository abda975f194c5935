#pragma once

#include <Eigen/Core>

#include "milkrun/iteration/grid.hpp"
#include "milkrun/model/queue.hpp"

namespace milkrun {

struct Substitution {
  /// g(i/N, j/N). The same-order part of the spread is π(x)·g(x, y)/(ρπ(y) + 1 − ρ).
  Eigen::ArrayXXd kernel;
  int iterations;
  /// sup |gₙ − gₙ₋₁| of the last step.
  double last_change;
};

/// Repeats g(i, j) ← ρπ(j)/N·Σ_{m=i}^{j−1} [g(i, m) + g(j, m)] + b(i, j), with the sum going round
/// the loop, until no value changes by more than `tolerance` or the work limit is reached.
Substitution substitute(const Queue& queue, const Grid& grid, double tolerance);

}  // namespace milkrun
