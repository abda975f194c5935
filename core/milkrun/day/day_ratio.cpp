#include "milkrun/day/day_ratio.hpp"

#include <boost/math/special_functions/beta.hpp>

#include "milkrun/numerics/boost_policy.hpp"
#include "milkrun/numerics/root.hpp"

namespace milkrun {
namespace {

/// Student's t for a two-sided 95 % interval. It falls from 12.7 to 1.96.
double t_quantile(double freedom) {
  const auto excess = [=](double t) {
    return 0.05 - boost::math::ibeta(freedom / 2, 0.5, freedom / (freedom + t * t), BoostPolicy());
  };
  return find_root(excess, {1.9, excess(1.9)}, {13, excess(13)}, 1e-12).high;
}

}  // namespace

DayEstimate DayRatio::estimate(double if_empty) const {
  Sample sum{0, 0};
  for (const auto [total, orders] : samples_) sum = {sum.total + total, sum.orders + orders};
  const double mean = sum.orders > 0 ? sum.total / sum.orders : if_empty;
  const auto count = static_cast<double>(samples_.size());
  if (count < 2) return {mean};

  double squares = 0;
  for (const auto [total, orders] : samples_) squares += std::pow(total - mean * orders, 2);
  const double standard_error =
      std::sqrt(squares * count / (count - 1)) / std::max(1.0, sum.orders);
  return {mean, t_quantile(count - 1) * standard_error};
}

}  // namespace milkrun
