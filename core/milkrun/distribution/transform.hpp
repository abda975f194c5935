#pragma once

#include <map>

#include "milkrun/numerics/complex_lanes.hpp"

namespace milkrun {

/// E[e^{−ωT}] of a time T, on a grid whose cells are halved from each level to the next.
/// The error at a level is of second order in the cells' width.
class Transform {
 public:
  explicit Transform(double mean) : mean_(mean) {}
  Transform(const Transform&) = delete;
  Transform& operator=(const Transform&) = delete;
  virtual ~Transform() = default;

  Complex at(const Complex& omega, int level) {
    // A grid's total probability is off by its own error. Scaling it to 1 removes much of that.
    const auto [known, is_new] = total_probability_.try_emplace(level);
    if (is_new) known->second = on_grid(1e-9 / mean_ + Complex{}, level).re[0];
    work_ = 0;
    return (1 / known->second) * on_grid(omega, level);
  }

  /// The factor by which a finer level costs more. 0 for a transform that needs no grid.
  [[nodiscard]] virtual double cost_growth() const = 0;

  /// The steps of the latest call. Unlike time, they give the same result on every machine.
  [[nodiscard]] double work() const { return work_; }

 protected:
  virtual Complex on_grid(const Complex& omega, int level) = 0;
  void spend(double steps) { work_ += steps; }

 private:
  double mean_;
  std::map<int, double> total_probability_;
  double work_ = 0;
};

}  // namespace milkrun
