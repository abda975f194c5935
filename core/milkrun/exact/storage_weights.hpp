#pragma once

#include <Eigen/Core>

#include "milkrun/model/demand.hpp"
#include "milkrun/numerics/mesh.hpp"

namespace milkrun {

/// All that the means need to know of the storage, as weights on a mesh in η, the share of demand
/// still ahead. They hold at every load, and for every order size that the mesh resolves.
struct StorageWeights {
  StorageWeights(const Demand& demand, double layer_width);

  Mesh mesh;
  /// Σ ahead·F(nodes) = ∫₀¹ F(1 − Π(u)) du
  Eigen::ArrayXd ahead;
  /// Σ behind·F(nodes) = ∫₀¹ F(Π(u)) du
  Eigen::ArrayXd behind;
  /// Σ pairs·K̃(nodes) = J
  Eigen::ArrayXd pairs;
};

}  // namespace milkrun
