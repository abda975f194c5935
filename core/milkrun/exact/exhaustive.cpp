// The forms, and why they hold, are in docs/model.md.
#include "milkrun/exact/exhaustive.hpp"

#include "milkrun/exact/lap_covariance.hpp"
#include "milkrun/numerics/exprel.hpp"

namespace milkrun {
namespace {

/// A second of work, with the share η of demand still to go, grows to e^{ρη} seconds: orders
/// that arrive meanwhile add to it.
struct Growth {
  Growth(double load, const Mesh& mesh)
      : integral(mesh.nodes().unaryExpr([&](double eta) { return eta * exprel(load * eta); })),
        factor(1 + load * integral) {}

  [[nodiscard]] double lap_integral() const { return integral[integral.size() - 1]; }
  [[nodiscard]] double lap_factor() const { return factor[factor.size() - 1]; }

  /// (e^{ρη} − 1)/ρ
  Eigen::ArrayXd integral;
  /// e^{ρη}
  Eigen::ArrayXd factor;
};

Eigen::ArrayXd delivery_by_position(const Queue& queue, const Mesh& mesh,
                                    const OrderIntegrals& order, const Growth& growth) {
  const auto walking = queue.mean_lap() * (1.5 - order.pgf);
  const auto extra_lap = growth.lap_factor() * growth.integral - mesh.nodes() * growth.factor;
  const auto own_lines = queue.order_work() * growth.lap_integral() +
                         queue.pick * (queue.lines - order.pgf_slope) * extra_lap;
  const Eigen::ArrayXd covariance = lap_covariance(queue.load, mesh, growth.factor, order.pgf);
  return walking + own_lines + queue.load * queue.companions * queue.pick * covariance;
}

/// `grown_pgf` is ∫₀¹ e^{ρη}·K̃(η) dη.
double sojourn(const Queue& queue, const OrderIntegrals& order, const Growth& growth,
               double grown_pgf) {
  const double load = queue.load;
  const double walking = queue.mean_lap() * (1 - load * (2 - load) * (1 - order.reach)) -
                         queue.route_time * (1 - load) * order.walk_saved;
  const double pick_under_way = load * queue.residual_pick;
  const double backlog =
      order.reach * (2 * load * pick_under_way + queue.pick * queue.companions) / (1 - load);
  // 1 + ∫₀¹ (K̃″ − κK̃′)·(e^{ρθ} − 1)/ρ dθ, integrated by parts twice.
  const double own_lines = 1 + (queue.lines - queue.companions) * growth.lap_integral() -
                           growth.lap_factor() + (load + queue.companions) * grown_pgf;
  return walking + pick_under_way + backlog + queue.pick * own_lines;
}

double delivery(const Queue& queue, const StorageWeights& storage, const OrderIntegrals& order,
                const Growth& growth, double grown_pgf) {
  const double load = queue.load;
  const auto position = load * storage.mesh.weights() + (1 - load) * storage.ahead;
  const double over_positions =
      (position * delivery_by_position(queue, storage.mesh, order, growth)).sum();
  const double pick_under_way =
      load * queue.residual_pick *
      ((1 + 2 * order.reach) / (1 - load) - 2 * (growth.lap_integral() - grown_pgf));
  return over_positions + pick_under_way;
}

}  // namespace

Means exhaustive_means(const Queue& queue, const StorageWeights& storage,
                       const OrderIntegrals& order) {
  const Growth growth(queue.load, storage.mesh);
  const double grown_pgf = (storage.mesh.weights() * growth.factor * order.pgf).sum();
  const double item_wait =
      (queue.route_time + 2 * queue.load * queue.residual_pick + queue.pick * queue.companions) /
      (2 * (1 - queue.load));
  return {sojourn(queue, order, growth, grown_pgf),
          delivery(queue, storage, order, growth, grown_pgf), item_wait,
          queue.line_rate() * item_wait};
}

Eigen::ArrayXd delivery_by_position(const Queue& queue, const Mesh& mesh,
                                    const OrderIntegrals& order) {
  return delivery_by_position(queue, mesh, order, Growth(queue.load, mesh));
}

}  // namespace milkrun
