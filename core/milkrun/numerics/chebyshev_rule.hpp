#pragma once

#include <Eigen/Core>

namespace milkrun {

/// Operations on a polynomial that is held as its values at Chebyshev points of [0, 1].
struct ChebyshevRule {
  /// Rising, with both ends.
  Eigen::ArrayXd points;
  /// Values → Chebyshev coefficients.
  Eigen::MatrixXd fit;
  /// Values → the integrals from 0 to each point. Its last row is the Clenshaw–Curtis rule.
  Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor> running_integral;
};

/// The rule with `count` ≥ 2 points, built on first use.
const ChebyshevRule& chebyshev_rule(int count);

}  // namespace milkrun
