#pragma once

#include <utility>
#include <variant>
#include <vector>

#include "milkrun/model/input_limits.hpp"
#include "milkrun/model/order_size_laws/geometric.hpp"
#include "milkrun/model/order_size_laws/shifted_poisson.hpp"
#include "milkrun/model/order_size_laws/table.hpp"

namespace milkrun {

/// The number K ≥ 1 of lines in an order, with generating function K̃.
class OrderSize {
 public:
  static constexpr int max_lines = input_limits::lines;

  static OrderSize constant(double lines);
  static OrderSize shifted_poisson(double mean);
  static OrderSize geometric(double mean);
  /// The weights are relative, and those of a repeated size add up.
  static OrderSize table(const std::vector<double>& sizes, const std::vector<double>& weights);

  /// The same kind of law with another mean. A table has no such relative, and refuses.
  [[nodiscard]] OrderSize with_mean(double mean) const;

  /// 1 − K̃(1 − share): the chance that an order has a line in a given share of the demand.
  template <class Number>
  [[nodiscard]] Number hit_chance(Number share) const {
    return std::visit([&](const auto& law) { return law.hit_chance(share); }, law_);
  }

  /// K̃(z).
  template <class Number>
  [[nodiscard]] Number pgf(Number z) const {
    return 1.0 - hit_chance(1.0 - z);
  }

  /// K̃′(z).
  template <class Number>
  [[nodiscard]] Number pgf_slope(Number z) const {
    return std::visit([&](const auto& law) { return law.pgf_slope(z); }, law_);
  }

  [[nodiscard]] double mean() const { return mean_; }
  /// κ = E[K(K − 1)]/E[K]: how many other lines share an order with a random line.
  [[nodiscard]] double companions() const { return companions_; }
  /// E[K(K − 1)…(K − order + 1)].
  [[nodiscard]] double factorial_moment(int order) const;
  [[nodiscard]] double probability(int size) const;
  /// Larger orders than this have a total probability below about 1e-16.
  [[nodiscard]] int largest() const;
  /// The distance from z = 1 over which K̃ falls steeply. It sets the solver's resolution.
  [[nodiscard]] double layer_width() const;
  /// About how many multiplications K̃ takes, for work limits.
  [[nodiscard]] int products_per_call() const;

  bool operator==(const OrderSize& other) const { return law_ == other.law_; }

 private:
  using Law = std::variant<laws::ShiftedPoisson, laws::Geometric, laws::Table>;
  using FromMean = OrderSize (*)(double);

  OrderSize(Law law, FromMean from_mean)
      : law_(std::move(law)),
        from_mean_(from_mean),
        mean_(factorial_moment(1)),
        companions_(factorial_moment(2) / mean_) {}

  Law law_;
  FromMean from_mean_;
  double mean_;
  double companions_;
};

}  // namespace milkrun
