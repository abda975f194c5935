#include "milkrun/exact/route_pieces.hpp"

namespace milkrun {
namespace {

void halve(const RoutePiece& piece, double max_share, std::vector<RoutePiece>& pieces) {
  if (piece.cdf(1) - piece.cdf(0) <= max_share) {
    pieces.push_back(piece);
    return;
  }
  const double middle = (piece.from + piece.to) / 2;
  halve({piece.stretch, piece.from, middle}, max_share, pieces);
  halve({piece.stretch, middle, piece.to}, max_share, pieces);
}

}  // namespace

std::vector<WeightedPoint> RoutePiece::quadrature() const {
  std::vector<WeightedPoint> points = gauss_rule();
  for (WeightedPoint& point : points) point = {cdf(point.at), point.weight * length()};
  return points;
}

std::vector<RoutePiece> cut_route(const Demand& demand, double max_share) {
  std::vector<RoutePiece> pieces;
  for (const Stretch& stretch : demand.stretches()) halve({&stretch, 0, 1}, max_share, pieces);
  return pieces;
}

}  // namespace milkrun
