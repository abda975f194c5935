#include "milkrun/distribution/inverted_cdf.hpp"

#include <numbers>

#include "milkrun/distribution/exhaustive_transforms.hpp"
#include "milkrun/distribution/gated_transforms.hpp"

namespace milkrun {
namespace {

constexpr double means_in_first_horizon = 5;
constexpr double band_ratio = 4;
constexpr int lowest_band = -6;
constexpr int highest_band = 12;

constexpr FourierSeries::Resolution first_resolution{64, 2};
constexpr int max_terms = 20'000;
constexpr int max_level = 8;
/// Past this many terms, a band with a shorter horizon is the cheaper way to finer detail.
constexpr int terms_before_descent = 300;
/// Per band: two or three seconds in WebAssembly.
constexpr double max_work = 4e7;

/// Somewhat below the accuracy that the docs state.
double tolerance_of(const Scenario& scenario, Policy policy) {
  if (scenario.pick_time.cv() == 0) return 1e-4;
  return policy == Policy::gated ? 7e-7 : 7e-5;
}

}  // namespace

InvertedCdf::InvertedCdf(const Scenario& scenario, Policy policy, Measure measure, double mean)
    : queue_(queue_of(scenario)),
      mean_(mean),
      tolerance_(tolerance_of(scenario, policy)),
      damping_(std::log(2 / tolerance_)),
      lattices_{{{queue_.pick, std::pow(scenario.pick_time.cv(), 2)},
                 {queue_.order_work(), 2 * queue_.residual_work() / queue_.order_work() - 1}}},
      transform_(policy == Policy::gated ? gated_transform(scenario, measure, mean)
                                         : exhaustive_transform(scenario, measure, mean)) {}

double InvertedCdf::horizon(int band) const {
  return means_in_first_horizon * mean_ * std::pow(band_ratio, band);
}

Probability InvertedCdf::at(double time) {
  if (time == 0) return {0, 0};
  int band = 0;
  for (; time > horizon(band); ++band) {
    const Probability reached = at(horizon(band));
    const double left = 1 - reached.value;
    if (left < tolerance_ / 10 || band == highest_band) return {1, left + reached.error};
  }
  for (;; --band) {
    if (const auto found = in_band(band, time)) return *found;
  }
}

std::optional<Probability> InvertedCdf::in_band(int band, double time) {
  FourierSeries& series =
      bands_.try_emplace(band, *transform_, horizon(band), damping_).first->second;
  const bool can_descend = band > lowest_band && time <= horizon(band - 1);
  // By Markov's inequality, this bounds how far the later periods are from 1.
  const double leak_error = std::exp(-damping_) * std::min(1.0, mean_ / (2 * horizon(band)));

  double coarser_grid_error = 0;
  for (FourierSeries::Resolution resolution = first_resolution;;) {
    const FourierSeries::Value value = series.at(time, resolution);
    const double series_error =
        value.series_error + hidden_ripple(series, resolution, time, value.density);
    // The measured difference is the error of the coarser of two extrapolations. Once it is seen
    // to fall as a fourth power, the finer one has about a fifteenth of it.
    const bool is_fourth_order = coarser_grid_error > 10 * value.grid_error;
    const double grid_error = value.grid_error / (is_fourth_order ? 8 : 1);
    const Probability found{std::clamp(value.cdf, 0.0, 1.0),
                            series_error + grid_error + leak_error};
    if (!std::isfinite(found.error + value.cdf)) return Probability{0, 1};
    if (found.error <= tolerance_) return found;

    const bool needs_terms = series_error > grid_error;
    const double next_work =
        series.work(resolution) * (needs_terms ? 1.5 : transform_->cost_growth());
    if (needs_terms) {
      resolution.terms = (resolution.terms * 3 / 2) / lane_count * lane_count;
    } else {
      ++resolution.level;
      coarser_grid_error = value.grid_error;
    }
    const bool is_spent =
        next_work > max_work || resolution.terms > max_terms || resolution.level > max_level;
    if (can_descend && needs_terms && (is_spent || resolution.terms > terms_before_descent))
      return {};
    if (is_spent) return found;
  }
}

// A ripple can lie beyond a gap in the spectrum, where comparing series cannot see it. It comes
// from orders that arrive while the picker walks, and blurs with the walk and with every step of
// the lattice.
double InvertedCdf::hidden_ripple(const FourierSeries& series, FourierSeries::Resolution resolution,
                                  double time, double density) const {
  double ripple = 0;
  for (const auto& [period, cv_square] : lattices_) {
    if (series.resolves(period, resolution)) continue;
    const double steps = std::max(1.0, queue_.load * time / (2 * period));
    const double sharpness = std::exp(-2 * std::numbers::pi * std::numbers::pi * cv_square * steps);
    const double walking = (1 - queue_.load) * std::min(1.0, period / queue_.route_time);
    ripple += std::abs(density) * period / 4 * sharpness * walking;
  }
  return ripple;
}

}  // namespace milkrun
