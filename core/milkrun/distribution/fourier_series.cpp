#include "milkrun/distribution/fourier_series.hpp"

#include <numbers>

#include "milkrun/numerics/complex_functions.hpp"

namespace milkrun {
namespace {

/// Fading the terms out smoothly keeps the error of a kink close to that kink.
double fade(double part_of_terms) { return std::exp(-18 * std::pow(part_of_terms, 8)); }

/// The error estimate compares with a series of this part of the terms. At a kink, where errors
/// fall as 1/terms, that difference is half the error itself.
constexpr double coarser = 2.0 / 3;

/// Σ coefficients[k]·zᵏ
Complex horner(const std::vector<std::complex<double>>& coefficients, const Complex& z) {
  Complex sum;
  for (std::size_t k = coefficients.size(); k-- > 0;) {
    sum = sum * z;
    sum.re += coefficients[k].real();
    sum.im += coefficients[k].imag();
  }
  return sum;
}

}  // namespace

FourierSeries::FourierSeries(Transform& transform, double horizon, double damping)
    : transform_(transform), period_(2 * horizon), damping_(damping) {}

const FourierSeries::Level& FourierSeries::level(int index, int terms) {
  Level& known = levels_[index];
  for (auto first = static_cast<int>(known.coefficients.size()); first < terms;
       first += lane_count) {
    const Lanes turns = Lanes{0, 1, 2, 3} + static_cast<double>(first);
    const Complex per_period{damping_ + Lanes{}, 2 * std::numbers::pi * turns};
    const Complex group = 2.0 * transform_.at((1 / period_) * per_period, index) / per_period;
    for (int lane = 0; lane < lane_count; ++lane)
      known.coefficients.emplace_back(group.re[lane], group.im[lane]);
    known.work.push_back((first > 0 ? known.work.back() : 0) + transform_.work());
    if (first == 0) known.coefficients.front() /= 2;
  }
  return known;
}

const FourierSeries::Sums& FourierSeries::sums(Resolution resolution) {
  Sums& found = sums_[resolution];
  if (!found.cdf.empty()) return found;

  const auto [terms, finest] = resolution;
  const int step = transform_.cost_growth() > 0 ? 1 : 0;
  const Level& coarse = level(finest - 2 * step, terms);
  const Level& middle = level(finest - step, terms);
  const Level& fine = level(finest, terms);
  for (int k = 0; k < terms; ++k) {
    // Richardson's extrapolation, twice.
    const std::complex<double> lower =
        middle.coefficients[k] + (middle.coefficients[k] - coarse.coefficients[k]) / 3.0;
    const std::complex<double> upper =
        fine.coefficients[k] + (fine.coefficients[k] - middle.coefficients[k]) / 3.0;
    const std::complex<double> best = upper + (upper - lower) / 15.0;
    const double part = static_cast<double>(k) / terms;
    found.cdf.push_back(fade(part) * best);
    found.series_error.push_back(2 * (fade(part) - fade(part / coarser)) * best);
    found.grid_error.push_back(fade(part) * (upper - lower));
  }
  found.work = fine.work[terms / lane_count - 1];
  return found;
}

FourierSeries::Value FourierSeries::at(double time, Resolution resolution) {
  const Sums& series = sums(resolution);
  // The second lane gives the slope. The grid's error is also read to either side, because it may
  // happen to cross zero at `time`.
  const double nudge = 1e-3 / resolution.terms;
  const Lanes phases = (time / period_) * Lanes{1, 1, 0.93, 1.07} + Lanes{0, nudge, 0, 0};
  const Complex turn = exp(Complex{Lanes{}, 2 * std::numbers::pi * phases});
  const Lanes growth = exp(Complex{damping_ * phases, Lanes{}}).re;

  const Lanes cdf = growth * horner(series.cdf, turn).re;
  const Lanes grid_error = growth * horner(series.grid_error, turn).re;
  // The modulus is the envelope of an error that oscillates.
  const double series_error = growth[0] * std::sqrt(norm(horner(series.series_error, turn))[0]);
  // In all later periods the cdf is close to 1.
  const double leak = 1 / std::expm1(damping_);
  return {cdf[0] - leak, (cdf[1] - cdf[0]) / (nudge * period_), series_error,
          std::sqrt(largest(grid_error * grid_error))};
}

}  // namespace milkrun
