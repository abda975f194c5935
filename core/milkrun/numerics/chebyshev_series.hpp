#pragma once

#include <cmath>
#include <functional>
#include <vector>

namespace milkrun {

/// A polynomial on [0, 1], held as a sum of Chebyshev polynomials.
class ChebyshevSeries {
 public:
  /// The interpolant of `function` at degree + 1 Chebyshev points.
  ChebyshevSeries(const std::function<double(double)>& function, int degree);

  /// Clenshaw's recurrence.
  double operator()(double t) const {
    const double x = 2 * t - 1;
    double next = 0;
    double after_next = 0;
    for (std::size_t k = coefficients_.size() - 1; k > 0; --k) {
      const double current = coefficients_[k] + 2 * x * next - after_next;
      after_next = next;
      next = current;
    }
    return coefficients_[0] + x * next - after_next;
  }

  /// The size of the last two coefficients, which estimates the error of the fit.
  [[nodiscard]] double tail() const {
    return std::abs(coefficients_.rbegin()[0]) + std::abs(coefficients_.rbegin()[1]);
  }

  bool operator==(const ChebyshevSeries&) const = default;

 private:
  std::vector<double> coefficients_;
};

}  // namespace milkrun
