// The forms, and why they hold, are in docs/model.md.
#include "milkrun/exact/exhaustive.hpp"

#include "milkrun/exact/lap_covariance.hpp"
#include "milkrun/numerics/exprel.hpp"

namespace milkrun {
namespace {

/// A second of work, with the share η of demand still to go, grows to e^{ρη} seconds: orders
/// that arrive meanwhile add to it.
struct Growth {
  Growth(double load, const Mesh& mesh, const OrderIntegrals& order)
      : integral(mesh.nodes().unaryExpr([&](double eta) { return eta * exprel(load * eta); })),
        factor(1 + load * integral),
        grown_pgf((mesh.weights() * factor * order.pgf).sum()) {}

  [[nodiscard]] double lap_integral() const { return integral[integral.size() - 1]; }
  [[nodiscard]] double lap_factor() const { return factor[factor.size() - 1]; }

  /// (e^{ρη} − 1)/ρ
  Eigen::ArrayXd integral;
  /// e^{ρη}
  Eigen::ArrayXd factor;
  /// ∫₀¹ e^{ρη}·K̃(η) dη
  double grown_pgf;
};

double sojourn(const Queue& queue, const OrderIntegrals& order, const Growth& growth) {
  const double load = queue.load;
  const double walking = queue.mean_lap() * (1 - load * (2 - load) * (1 - order.reach)) -
                         queue.route_time * (1 - load) * order.walk_saved;
  const double pick_under_way = load * queue.residual_pick;
  const double backlog =
      order.reach * (2 * load * pick_under_way + queue.pick * queue.companions) / (1 - load);
  // 1 + ∫₀¹ (K̃″ − κK̃′)·(e^{ρθ} − 1)/ρ dθ, integrated by parts twice.
  const double own_lines = 1 + (queue.lines - queue.companions) * growth.lap_integral() -
                           growth.lap_factor() + (load + queue.companions) * growth.grown_pgf;
  return walking + pick_under_way + backlog + queue.pick * own_lines;
}

/// G(η) without its covariance term.
Eigen::ArrayXd walking_and_own_lines(const Queue& queue, const Mesh& mesh,
                                     const OrderIntegrals& order, const Growth& growth) {
  const auto walking = queue.mean_lap() * (1.5 - order.pgf);
  const auto extra_lap = growth.lap_factor() * growth.integral - mesh.nodes() * growth.factor;
  const auto own_lines = queue.order_work() * growth.lap_integral() +
                         queue.pick * (queue.lines - order.pgf_slope) * extra_lap;
  return walking + own_lines;
}

Eigen::ArrayXd by_position(const Queue& queue, const Mesh& mesh, const OrderIntegrals& order,
                           const Growth& growth) {
  return walking_and_own_lines(queue, mesh, order, growth) +
         queue.load * queue.companions * queue.pick *
             lap_covariance(queue.load, mesh, growth.factor, order.pgf);
}

double delivery(const Queue& queue, const StorageWeights& storage, const OrderIntegrals& order,
                const Growth& growth, const Eigen::ArrayXd& at_position) {
  const double load = queue.load;
  const auto position = load * storage.mesh.weights() + (1 - load) * storage.ahead;
  const double pick_under_way =
      load * queue.residual_pick *
      ((1 + 2 * order.reach) / (1 - load) - 2 * (growth.lap_integral() - growth.grown_pgf));
  return (position * at_position).sum() + pick_under_way;
}

}  // namespace

Means exhaustive_means(const Queue& queue, const StorageWeights& storage,
                       const OrderIntegrals& order) {
  const Growth growth(queue.load, storage.mesh, order);
  const Eigen::ArrayXd at_position = by_position(queue, storage.mesh, order, growth);
  const double item_wait =
      (queue.route_time + 2 * queue.load * queue.residual_pick + queue.pick * queue.companions) /
      (2 * (1 - queue.load));
  return {sojourn(queue, order, growth), delivery(queue, storage, order, growth, at_position),
          item_wait, queue.line_rate() * item_wait};
}

double delivery_without_covariance(const Queue& queue, const StorageWeights& storage,
                                   const OrderIntegrals& order) {
  const Growth growth(queue.load, storage.mesh, order);
  return delivery(queue, storage, order, growth,
                  walking_and_own_lines(queue, storage.mesh, order, growth));
}

Eigen::ArrayXd delivery_by_position(const Queue& queue, const Mesh& mesh,
                                    const OrderIntegrals& order) {
  return by_position(queue, mesh, order, Growth(queue.load, mesh, order));
}

}  // namespace milkrun
