#pragma once

namespace milkrun {

struct Probability {
  double value;
  /// An estimate of the absolute error.
  double error;
};

/// A source of P(T ≤ time). The answer does not depend on what was asked before.
class Cdf {
 public:
  Cdf() = default;
  Cdf(const Cdf&) = delete;
  Cdf& operator=(const Cdf&) = delete;
  virtual ~Cdf() = default;

  virtual Probability at(double time) = 0;
};

}  // namespace milkrun
