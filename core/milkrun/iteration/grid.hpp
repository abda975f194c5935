#pragma once

#include <Eigen/Core>
#include <string>

#include "milkrun/model/demand.hpp"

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

}  // namespace milkrun
