#include "milkrun/day/day_ratio.hpp"

#include <boost/math/special_functions/beta.hpp>

#include "milkrun/numerics/boost_policy.hpp"
#include "milkrun/numerics/root.hpp"

namespace milkrun {
double t_quantile(double freedom) {
  const auto excess = [=](double t) {
    return 0.05 - boost::math::ibeta(freedom / 2, 0.5, freedom / (freedom + t * t), BoostPolicy());
  };
  return find_root(excess, {1.9, excess(1.9)}, {13, excess(13)}, 1e-12).high;
}

DayEstimate DayRatio::estimate(double if_empty) const {
  RatioSample sum{0, 0};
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

DayEstimate ReplayRatio::estimate(double if_empty) const {
  RatioSample sum{0, 0};
  for (const auto& [date, draws] : dates_) {
    for (const auto [total, orders] : draws) sum = {sum.total + total, sum.orders + orders};
  }
  const double mean = sum.orders > 0 ? sum.total / sum.orders : if_empty;

  // One busy day can make nearly all the noise, so the degrees of freedom are Satterthwaite's.
  double variance = 0;
  double doubt = 0;
  for (const auto& [date, draws] : dates_) {
    const auto count = static_cast<double>(draws.size());
    if (count < 2) continue;
    double centre = 0;
    for (const auto [total, orders] : draws) centre += (total - mean * orders) / count;
    double squares = 0;
    for (const auto [total, orders] : draws) squares += std::pow(total - mean * orders - centre, 2);
    const double own = squares * count / (count - 1);
    variance += own;
    doubt += own * own / (count - 1);
  }
  if (doubt == 0) return {mean, 0};
  const double freedom = std::max(1.0, variance * variance / doubt);
  return {mean, t_quantile(freedom) * std::sqrt(variance) / sum.orders};
}

}  // namespace milkrun
