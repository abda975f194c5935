#pragma once

#include <map>
#include <memory>

#include "milkrun/model/scenario.hpp"
#include "milkrun/numerics/complex_quad.hpp"

namespace milkrun {

/// E[e^{−ωT}] of a time T, on a grid whose cells are halved from each level to the next.
/// The error at a level is of second order in the cells' width.
class Transform {
 public:
  explicit Transform(double mean) : mean_(mean) {}
  Transform(const Transform&) = delete;
  Transform& operator=(const Transform&) = delete;
  virtual ~Transform() = default;

  ComplexQuad at(const ComplexQuad& omega, int level) {
    // A grid's total probability is off by its own error. Scaling it to 1 removes much of that.
    const auto [known, is_new] = total_probability_.try_emplace(level);
    if (is_new) known->second = on_grid(almost_zero / mean_ + ComplexQuad{}, level).re[0];
    work_ = 0;
    return (1 / known->second) * on_grid(omega, level);
  }

  /// The factor by which a finer level costs more. 0 for a transform that needs no grid.
  [[nodiscard]] virtual double cost_growth() const = 0;

  /// The work of the latest call, in steps of the march on the paper's warehouse. Unlike time, it
  /// gives the same result on every machine.
  [[nodiscard]] double work() const { return work_; }

 protected:
  virtual ComplexQuad on_grid(const ComplexQuad& omega, int level) = 0;
  void spend(double steps) { work_ += steps; }

 private:
  /// The formulas divide by ω, so ω·mean = 0 is taken this close by.
  static constexpr double almost_zero = 1e-9;

  double mean_;
  std::map<int, double> total_probability_;
  double work_ = 0;
};

/// The paper's two transform theorems for the globally gated policy.
std::unique_ptr<Transform> gated_transform(const Scenario& scenario, Measure measure, double mean);

/// The transforms for the exhaustive policy. docs/distributions.md derives them. `tolerance` is
/// that of the cdf.
std::unique_ptr<Transform> exhaustive_transform(const Scenario& scenario, Measure measure,
                                                double mean, double tolerance);

}  // namespace milkrun
