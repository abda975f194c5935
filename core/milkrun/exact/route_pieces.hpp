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
  [[nodiscard]] std::vector<WeightedPoint> quadrature() const {
    std::vector<WeightedPoint> points = gauss_rule();
    for (WeightedPoint& point : points) point = {cdf(point.at), point.weight * length()};
    return points;
  }

  /// Appends this piece, halved until no part holds more than `max_share` of the demand.
  void cut(double max_share, std::vector<RoutePiece>& parts) const {
    if (cdf(1) - cdf(0) <= max_share) {
      parts.push_back(*this);
      return;
    }
    const double middle = (from + to) / 2;
    RoutePiece{stretch, from, middle}.cut(max_share, parts);
    RoutePiece{stretch, middle, to}.cut(max_share, parts);
  }
};

}  // namespace milkrun
