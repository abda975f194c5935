#include "milkrun/inversion/inverted_cdf.hpp"

#include <numbers>

#include "milkrun/model/checks.hpp"
#include "milkrun/numerics/root.hpp"

namespace milkrun {
namespace {

constexpr double means_in_first_horizon = 5;
constexpr double band_ratio = 4;
constexpr int lowest_band = -6;
constexpr int highest_band = 12;

constexpr FourierSeries::Resolution first_resolution{64, 2};
constexpr double guess_precision = 1e-4;
constexpr int max_terms = 20'000;
constexpr int max_level = 16;
/// Past this many terms, a band with a shorter horizon is the cheaper way to finer detail.
constexpr int terms_before_descent = 100;
/// Each refinement of the series adds half as many terms again.
constexpr double term_growth = 1.5;
/// The transform's own error, as a part of the tolerance. No comparison of grids or series sees it.
constexpr double transform_error = 0.1;

}  // namespace

InvertedCdf::InvertedCdf(const Scenario& scenario, std::unique_ptr<Transform> transform,
                         double mean, double tolerance)
    : workload_(workload_of(scenario)),
      mean_(mean),
      tolerance_(tolerance),
      damping_(std::log(2 / tolerance_)),
      lattices_{
          {{workload_.pick, std::pow(scenario.pick_time.cv(), 2)},
           {workload_.order_work(), 2 * workload_.residual_work() / workload_.order_work() - 1}}},
      transform_(std::move(transform)) {}

double InvertedCdf::horizon(int band) const {
  return means_in_first_horizon * mean_ * std::pow(band_ratio, band);
}

FourierSeries& InvertedCdf::series_of(int band) {
  return bands_.try_emplace(band, *transform_, horizon(band), damping_, tolerance_).first->second;
}

double InvertedCdf::guess_quantile(double level, Effort& effort, const Progress& progress) {
  const auto excess = [&](double time) {
    return series_of(0).at(time, first_resolution, {0, effort, progress, true}).value().cdf - level;
  };
  const Sample end{horizon(0), excess(horizon(0))};
  if (!(end.value > 0)) return end.at;
  return find_root(excess, {0, -level}, end,
                   [&](Bracket times) { return times.high - times.low < guess_precision * mean_; })
      .high;
}

Probability InvertedCdf::at(double time, Effort& effort, const Progress& progress) {
  if (time == 0) return {0, 0};
  int band = 0;
  for (; time > horizon(band); ++band) {
    const Probability reached = at(horizon(band), effort, progress);
    const double left = 1 - reached.value;
    if (left < tolerance_ / 10 || band == highest_band) return {1, left + reached.error};
  }
  for (;; --band) {
    if (const auto found = in_band(band, time, effort, progress)) return *found;
  }
}

std::optional<Probability> InvertedCdf::in_band(int band, double time, Effort& effort,
                                                const Progress& progress) {
  FourierSeries& series = series_of(band);
  const bool can_descend = band > lowest_band && time <= horizon(band - 1);
  // By Markov's inequality, this bounds how far the later periods are from 1.
  const double leak_error = std::exp(-damping_) * std::min(1.0, mean_ / (2 * horizon(band)));

  std::optional<Probability> found;
  bool needs_terms = false;
  for (auto resolution = first_resolution;
       resolution.terms <= max_terms && resolution.level <= max_level;) {
    const auto value = series.at(time, resolution, {band, effort, progress, !found});
    if (!value) break;
    const double series_error =
        value->series_error + hidden_ripple(series, resolution, time, value->density);
    const double error =
        series_error + value->grid_error + leak_error + transform_error * tolerance_;
    if (!std::isfinite(error + value->cdf)) {
      throw NumericalFailure(
          "Inverting the transform gave no number for the share of orders within " + show(time) +
          " s.");
    }
    found = {std::clamp(value->cdf, 0.0, 1.0), error};
    if (error <= tolerance_) return found;

    needs_terms = series_error > value->grid_error;
    if (needs_terms) {
      resolution.terms = static_cast<int>(resolution.terms * term_growth) / quad_size * quad_size;
      if (can_descend && resolution.terms > terms_before_descent) break;
    } else {
      ++resolution.level;
    }
  }
  return can_descend && needs_terms ? std::nullopt : found;
}

// A ripple can lie beyond a gap in the spectrum, where comparing series cannot see it. It comes
// from orders that arrive while the picker walks, and blurs with the walk and with every step of
// the lattice.
double InvertedCdf::hidden_ripple(const FourierSeries& series, FourierSeries::Resolution resolution,
                                  double time, double density) const {
  double ripple = 0;
  for (const auto& [period, cv_square] : lattices_) {
    if (series.resolves(period, resolution)) continue;
    const double steps = std::max(1.0, workload_.load * time / (2 * period));
    const double sharpness = std::exp(-2 * std::numbers::pi * std::numbers::pi * cv_square * steps);
    const double walking = (1 - workload_.load) * std::min(1.0, period / workload_.route_time);
    ripple += std::abs(density) * period / 4 * sharpness * walking;
  }
  return ripple;
}

}  // namespace milkrun
