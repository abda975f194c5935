#include "milkrun/numerics/node_weights.hpp"

#include "milkrun/numerics/chebyshev_rule.hpp"

namespace milkrun {

NodeWeights::NodeWeights(double from, double to, int count)
    : middle_((from + to) / 2), scale_(2 / (to - from)), moments_(count) {}

void NodeWeights::flush() {
  std::array<Quad, batch_count> twice_x{};
  std::array<Quad, batch_count> previous{};
  std::array<Quad, batch_count> current{};
  for (int b = 0; b < batch_count; ++b) {
    const Quad x = (batches_[b].at - middle_) * scale_;
    twice_x[b] = x + x;
    current[b] = batches_[b].weight;
    previous[b] = batches_[b].weight * x;  // T₋₁ = T₁
    batches_[b].weight = Quad{};
  }
  for (Quad& moment : moments_) {
    for (int b = 0; b < batch_count; ++b) {
      moment += current[b];
      const Quad next = twice_x[b] * current[b] - previous[b];
      previous[b] = current[b];
      current[b] = next;
    }
  }
  pending_ = 0;
}

Eigen::ArrayXd NodeWeights::weights() {
  flush();
  const int count = static_cast<int>(moments_.size());
  Eigen::VectorXd moments(count);
  for (int k = 0; k < count; ++k) moments[k] = sum(moments_[k]);
  return chebyshev_rule(count).fit.transpose().lazyProduct(moments);
}

}  // namespace milkrun
