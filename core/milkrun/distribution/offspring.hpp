#pragma once

#include "milkrun/model/queue.hpp"
#include "milkrun/numerics/complex_functions.hpp"

namespace milkrun {

/// How time breeds work, in transforms: time brings orders, and their picks take more time.
class Offspring {
 public:
  Offspring(const Scenario& scenario, const Queue& queue);

  /// 1 − B̃(exponent)
  [[nodiscard]] Complex of_pick(const Complex& exponent) const {
    const Complex scaled = pick_mean_ * exponent;
    if (cv_square_ == 1) return scaled / (1.0 + scaled);
    if (cv_square_ == 0) return -expm1(-scaled);
    return -expm1((-1 / cv_square_) * log1p(cv_square_ * scaled));
  }

  /// λ·(1 − K̃(1 − per_line)): the exponent that a unit of time passes on through new orders.
  [[nodiscard]] Complex of_time(const Complex& per_line) const {
    return order_rate_ * order_size_.hit_chance(per_line);
  }

  [[nodiscard]] const OrderSize& order_size() const { return order_size_; }
  /// The cost of both calls, relative to the paper's warehouse.
  [[nodiscard]] double cost() const { return cost_; }

 private:
  OrderSize order_size_;
  double order_rate_;
  double pick_mean_;
  double cv_square_;
  double cost_;
};

}  // namespace milkrun
