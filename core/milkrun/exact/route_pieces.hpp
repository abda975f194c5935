#pragma once

#include <vector>

#include "milkrun/model/demand.hpp"
#include "milkrun/numerics/gauss.hpp"

namespace milkrun {

/// A part of one stretch. It refers to the demand that it was cut from.
struct RoutePiece {
  const Stretch* stretch;
  double from;
  double to;

  [[nodiscard]] double length() const { return (to - from) * stretch->length; }
  /// Π after the part `walked` of this piece.
  [[nodiscard]] double cdf(double walked) const {
    return stretch->cdf(from + walked * (to - from));
  }
  /// Points at Π(u), weighted so that they integrate over the places u of this piece.
  [[nodiscard]] std::vector<WeightedPoint> quadrature() const;
};

/// Cuts the route into pieces that each hold at most `max_share` of the demand.
std::vector<RoutePiece> cut_route(const Demand& demand, double max_share);

}  // namespace milkrun
