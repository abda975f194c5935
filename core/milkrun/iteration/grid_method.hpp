// The steps of the paper's method, which iterate.cpp puts together.
#pragma once

#include <Eigen/Core>
#include <string>

#include "milkrun/iteration/iterate.hpp"
#include "milkrun/model/workload.hpp"

namespace milkrun {

/// The route as N equal cells, each known by its left edge.
struct Grid {
  Grid(const Demand& demand, int points, double load);

  [[nodiscard]] Eigen::Index size() const { return share.size(); }

  /// Π at the left edges.
  Eigen::ArrayXd share_before;
  /// The demand in each cell.
  Eigen::ArrayXd share;
  /// π at the left edges, as in the paper. Where that cannot work, each cell's average.
  Eigen::ArrayXd density;
  /// Empty if the paper's assumptions hold, and else a sentence on the one that fails.
  std::string failed_assumption;
};

struct Substitution {
  /// g(i/N, j/N). The same-order part of the spread is π(x)·g(x, y)/(ρπ(y) + 1 − ρ).
  Eigen::ArrayXXd kernel;
  int iterations;
  /// sup |gₙ − gₙ₋₁| of the last step.
  double last_change;
};

/// Repeats g(i, j) ← ρπ(j)/N·Σ_{m=i}^{j−1} [g(i, m) + g(j, m)] + b(i, j), with the sum going round
/// the loop, until no value changes by more than `tolerance` or the work limit is reached.
Substitution substitute(const Workload& workload, const Grid& grid, double tolerance,
                        const Progress& progress);

// The integrals over g in the paper's theorems on the sojourn and the delivery, in picks.
double same_order_sojourn(const Eigen::ArrayXXd& kernel, const Grid& grid,
                          const OrderSize& order_size, double load);
double same_order_delivery(const Eigen::ArrayXXd& kernel, const Grid& grid,
                           const OrderSize& order_size, double load);

/// The bounds of the paper's appendix, after a last step that changed g by `last_change`.
/// The grid must meet the paper's assumptions.
ErrorBounds error_bounds(const Workload& workload, const Demand& demand, const Grid& grid,
                         double last_change);

}  // namespace milkrun
