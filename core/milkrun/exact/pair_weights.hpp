#pragma once

#include <Eigen/Core>
#include <vector>

#include "milkrun/exact/route_pieces.hpp"
#include "milkrun/numerics/mesh.hpp"

namespace milkrun {

/// Weights with Σ weights·F(nodes) = ∫∫_{u<x} [F(d) + F(1 − d)] du dx, where d = Π(x) − Π(u).
///
/// Every pair of pieces would cost the square of their number. But F is smooth except where d is
/// near 0 or 1, so elsewhere a whole run of pieces can act through a few Chebyshev points.
Eigen::ArrayXd pair_weights(const std::vector<RoutePiece>& pieces, const Mesh& mesh);

}  // namespace milkrun
