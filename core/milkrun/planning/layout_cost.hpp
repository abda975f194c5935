#pragma once

#include <Eigen/Core>
#include <vector>

#include "milkrun/exact/mean_solver.hpp"

namespace milkrun {

/// The part of a mean that depends on the order of a few zones, from tables.
///
/// A zone's own term depends only on which zones come before it, and a pair's term only on which
/// lie between them. So a few thousand integrals serve all 40,320 orders of eight zones.
class LayoutCost {
 public:
  static constexpr std::size_t max_zones = 8;

  /// Not for the gated delivery, which has no such part.
  LayoutCost(const Scenario& scenario, Policy policy, Measure measure);

  /// In seconds, up to a constant.
  [[nodiscard]] double of(const std::vector<int>& order) const;

 private:
  [[nodiscard]] std::size_t slot(int zone, int partner, unsigned others) const {
    return ((zone * zones_ + partner) << zones_) + others;
  }

  std::size_t zones_;
  /// By `slot`. A zone's own term stands where it would pair with itself.
  std::vector<double> terms_;
};

}  // namespace milkrun
