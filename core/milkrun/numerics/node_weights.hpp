#pragma once

#include <Eigen/Core>
#include <array>
#include <vector>

#include "milkrun/numerics/simd.hpp"

namespace milkrun {

/// Moves any number of weighted points of an interval onto its Chebyshev points, in such a way
/// that the weighted sum of every polynomial that those points can hold stays the same.
class NodeWeights {
 public:
  NodeWeights(double from, double to, int count);

  void add(double at, double weight) {
    Batch& batch = batches_[pending_ / quad_size];
    batch.at[pending_ % quad_size] = at;
    batch.weight[pending_ % quad_size] = weight;
    if (++pending_ == batch_count * quad_size) flush();
  }

  [[nodiscard]] Eigen::ArrayXd weights();

 private:
  struct Batch {
    Quad at{};
    Quad weight{};
  };
  /// Independent recurrences side by side hide each other's latency.
  static constexpr int batch_count = 2;

  void flush();

  double middle_;
  double scale_;
  std::vector<Quad> moments_;
  std::array<Batch, batch_count> batches_{};
  unsigned pending_ = 0;
};

}  // namespace milkrun
