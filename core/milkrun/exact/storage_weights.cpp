#include "milkrun/exact/storage_weights.hpp"

#include <algorithm>
#include <memory>
#include <span>

#include "milkrun/exact/route_pieces.hpp"
#include "milkrun/numerics/chebyshev_rule.hpp"

namespace milkrun {
namespace {

constexpr int cluster_size = 16;
/// A cluster this narrow is one point: its Chebyshev points would differ by rounding alone.
constexpr double point_width = 1e-13;

/// A run of neighbouring pieces, as weighted points on the demand axis.
struct Cluster {
  double from = 0;
  double to = 0;
  std::vector<WeightedPoint> points{};
  std::unique_ptr<Cluster> left{};
  std::unique_ptr<Cluster> right{};

  /// A single piece has no width to speak of: its Gauss points serve at any distance.
  [[nodiscard]] double coarseness() const { return left ? to - from : 0; }
};

std::vector<WeightedPoint> merge(const Cluster& left, const Cluster& right) {
  std::vector<WeightedPoint> all = left.points;
  all.insert(all.end(), right.points.begin(), right.points.end());
  const double width = right.to - left.from;
  if (width < point_width) {
    WeightedPoint point{left.from + width / 2, 0};
    for (const WeightedPoint& part : all) point.weight += part.weight;
    return {point};
  }
  NodeWeights nodes(left.from, right.to, cluster_size);
  for (const WeightedPoint& point : all) {
    nodes.add(std::clamp(point.at, left.from, right.to), point.weight);
  }
  const Eigen::ArrayXd weights = nodes.weights();
  const Eigen::ArrayXd at = left.from + width * chebyshev_rule(cluster_size).points;
  all.resize(cluster_size);
  for (int i = 0; i < cluster_size; ++i) all[i] = {at[i], weights[i]};
  return all;
}

/// Weights with Σ weights·F(nodes) = ∫∫_{u<x} [F(d) + F(1 − d)] du dx, where d = Π(x) − Π(u).
///
/// Every pair of pieces would cost the square of their number. But F is smooth except where d is
/// near 0 or 1, so elsewhere a whole run of pieces can act through a few Chebyshev points.
class PairSum {
 public:
  explicit PairSum(const Mesh& mesh) : layer_width_(mesh.layer_width()), weights_(mesh) {}

  /// Adds all pairs of places within `pieces`, and returns their cluster.
  std::unique_ptr<Cluster> add_within(std::span<const RoutePiece> pieces) {
    auto cluster = std::make_unique<Cluster>();
    cluster->from = pieces.front().cdf(0);
    cluster->to = pieces.back().cdf(1);
    if (pieces.size() == 1) {
      cluster->points = pieces.front().quadrature();
      add_within(pieces.front());
      return cluster;
    }
    cluster->left = add_within(pieces.first(pieces.size() / 2));
    cluster->right = add_within(pieces.subspan(pieces.size() / 2));
    cluster->points = merge(*cluster->left, *cluster->right);
    add_between(*cluster->left, *cluster->right);
    return cluster;
  }

  Eigen::ArrayXd weights() { return weights_.weights(); }

 private:
  void add(double share_between, double weight) {
    weights_.add(share_between, weight);
    weights_.add(1 - share_between, weight);
  }

  /// The triangle u < x, as the square u = x·s.
  void add_within(const RoutePiece& piece) {
    const double area = piece.length() * piece.length();
    for (const WeightedPoint& x : gauss_rule()) {
      const double share_to_x = piece.cdf(x.at);
      for (const WeightedPoint& s : gauss_rule()) {
        add(share_to_x - piece.cdf(x.at * s.at), area * x.at * x.weight * s.weight);
      }
    }
  }

  void add_between(const Cluster& earlier, const Cluster& later) {
    const double clearance = std::min(later.from - earlier.to, 1 - (later.to - earlier.from));
    if (std::max(earlier.coarseness(), later.coarseness()) <= clearance + layer_width_) {
      for (const WeightedPoint& u : earlier.points) {
        for (const WeightedPoint& x : later.points) add(x.at - u.at, u.weight * x.weight);
      }
    } else if (earlier.coarseness() > later.coarseness()) {
      add_between(*earlier.left, later);
      add_between(*earlier.right, later);
    } else {
      add_between(earlier, *later.left);
      add_between(earlier, *later.right);
    }
  }

  double layer_width_;
  MeshWeights weights_;
};

}  // namespace

StorageWeights::StorageWeights(const Demand& demand, double layer_width) : mesh(layer_width) {
  std::vector<RoutePiece> pieces;
  for (const Stretch& stretch : demand.stretches()) {
    RoutePiece{&stretch, 0, 1}.cut(2 * layer_width, pieces);
  }
  MeshWeights share_ahead(mesh);
  MeshWeights share_behind(mesh);
  for (const RoutePiece& piece : pieces) {
    for (const WeightedPoint& point : piece.quadrature()) {
      share_ahead.add(1 - point.at, point.weight);
      share_behind.add(point.at, point.weight);
    }
  }
  ahead = share_ahead.weights();
  behind = share_behind.weights();

  PairSum pair_sum(mesh);
  pair_sum.add_within(pieces);
  pairs = pair_sum.weights();
}

}  // namespace milkrun
