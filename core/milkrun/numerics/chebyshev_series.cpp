#include "milkrun/numerics/chebyshev_series.hpp"

#include <cmath>

#include "milkrun/numerics/chebyshev_rule.hpp"

namespace milkrun {

ChebyshevSeries::ChebyshevSeries(const std::function<double(double)>& function, int degree) {
  const ChebyshevRule& rule = chebyshev_rule(degree + 1);
  const Eigen::VectorXd values = rule.points.unaryExpr(std::cref(function));
  const Eigen::VectorXd coefficients = rule.fit.lazyProduct(values);
  coefficients_.assign(coefficients.begin(), coefficients.end());
}

double ChebyshevSeries::tail() const {
  return std::abs(coefficients_.rbegin()[0]) + std::abs(coefficients_.rbegin()[1]);
}

}  // namespace milkrun
