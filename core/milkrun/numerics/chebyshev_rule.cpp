#include "milkrun/numerics/chebyshev_rule.hpp"

#include <cmath>
#include <map>
#include <numbers>

#include "milkrun/numerics/chebyshev_series.hpp"

namespace milkrun {
namespace {

/// An antiderivative of T_k at x = cos(angle).
double antiderivative(int k, double angle) {
  const double upper = std::cos((k + 1) * angle) / (2 * (k + 1));
  return k == 1 ? upper : upper - std::cos((k - 1) * angle) / (2 * (k - 1));
}

ChebyshevRule build_rule(int count) {
  const int degree = count - 1;
  const auto halved_at_ends = [&](int index) { return index == 0 || index == degree ? 0.5 : 1.0; };

  Eigen::ArrayXd points(count);
  Eigen::MatrixXd fit(count, count);
  Eigen::MatrixXd integrals_of_basis(count, count);
  for (int i = 0; i < count; ++i) {
    const double angle = std::numbers::pi * (degree - i) / degree;
    points[i] = (1 + std::cos(angle)) / 2;
    for (int k = 0; k < count; ++k) {
      fit(k, i) = 2 * halved_at_ends(i) * halved_at_ends(k) * std::cos(k * angle) / degree;
      integrals_of_basis(i, k) =
          (antiderivative(k, angle) - antiderivative(k, std::numbers::pi)) / 2;
    }
  }
  return {points, fit, integrals_of_basis.lazyProduct(fit)};
}

}  // namespace

const ChebyshevRule& chebyshev_rule(int count) {
  thread_local std::map<int, ChebyshevRule> rules;
  const auto found = rules.find(count);
  return found != rules.end() ? found->second : rules[count] = build_rule(count);
}

ChebyshevSeries::ChebyshevSeries(const std::function<double(double)>& function, int degree) {
  const ChebyshevRule& rule = chebyshev_rule(degree + 1);
  const Eigen::VectorXd values = rule.points.unaryExpr(std::cref(function));
  const Eigen::VectorXd coefficients = rule.fit.lazyProduct(values);
  coefficients_.assign(coefficients.begin(), coefficients.end());
}

}  // namespace milkrun
