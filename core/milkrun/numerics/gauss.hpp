#pragma once

#include <vector>

namespace milkrun {

struct WeightedPoint {
  double at;
  double weight;
};

/// The 15-point Gauss–Legendre rule on [0, 1], exact up to degree 29.
const std::vector<WeightedPoint>& gauss_rule();

}  // namespace milkrun
