#pragma once

#include <Eigen/Core>
#include <vector>

#include "milkrun/numerics/node_weights.hpp"
#include "milkrun/numerics/simd.hpp"

namespace milkrun {

/// Chebyshev panels on [0, 1] that shrink towards 1. They hold a function that is smooth apart
/// from a steep layer there, such as the generating function of large orders, to about 1e-12.
class Mesh {
 public:
  static constexpr int panel_size = 24;

  explicit Mesh(double layer_width);

  [[nodiscard]] double layer_width() const { return layer_width_; }
  [[nodiscard]] const std::vector<double>& edges() const { return edges_; }
  [[nodiscard]] const Eigen::ArrayXd& nodes() const { return nodes_; }
  /// Σ weights·F(nodes) = ∫₀¹ F.
  [[nodiscard]] const Eigen::ArrayXd& weights() const { return weights_; }

  /// The value at `at` of the function that has `values` at the nodes.
  [[nodiscard]] double interpolate(const Eigen::ArrayXd& values, double at) const;

  /// The integrals from 0 to each node, of two functions at once.
  void running_integral(const std::vector<Pair>& values, std::vector<Pair>& integrals) const;

 private:
  double layer_width_;
  std::vector<double> edges_;
  Eigen::ArrayXd nodes_;
  Eigen::ArrayXd weights_;
};

/// Moves weighted points of [0, 1] onto the nodes of a mesh.
class MeshWeights {
 public:
  explicit MeshWeights(const Mesh& mesh);

  void add(double at, double weight) {
    std::size_t panel = 0;
    while (panel + 1 < panels_.size() && at > edges_[panel + 1]) ++panel;
    panels_[panel].add(at, weight);
  }

  [[nodiscard]] Eigen::ArrayXd weights();

 private:
  std::vector<double> edges_;
  std::vector<NodeWeights> panels_;
};

}  // namespace milkrun
