#include "milkrun/exact/storage_weights.hpp"

#include "milkrun/exact/pair_weights.hpp"
#include "milkrun/exact/route_pieces.hpp"

namespace milkrun {

StorageWeights::StorageWeights(const Demand& demand, double layer_width) : mesh(layer_width) {
  const std::vector<RoutePiece> pieces = cut_route(demand, 2 * layer_width);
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
  pairs = pair_weights(pieces, mesh);
}

}  // namespace milkrun
