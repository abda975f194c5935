#include "milkrun/inversion/fourier_series.hpp"

#include <numbers>

#include "milkrun/numerics/complex_functions.hpp"

namespace milkrun {
namespace {

/// Fading the terms out smoothly keeps the error of a kink close to that kink. This is an
/// exponential filter of order 8, which leaves e^{−18} ≈ 1.5e-8 of the last term.
double fade(double part_of_terms) { return std::exp(-18 * std::pow(part_of_terms, 8)); }

/// The error estimate compares with a series of this part of the terms. At a kink, where errors
/// fall as 1/terms, that difference is half the error itself.
constexpr double coarser = 2.0 / 3;

/// Σ coefficients[k]·zᵏ
ComplexQuad horner(const std::vector<std::complex<double>>& coefficients, const ComplexQuad& z) {
  ComplexQuad sum;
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

const FourierSeries::Level& FourierSeries::level(int index, int terms, const Progress& progress) {
  Level& known = levels_[index];
  for (auto first = static_cast<int>(known.coefficients.size()); first < terms;
       first += quad_size) {
    progress.report_alive();
    const Quad turns = Quad{0, 1, 2, 3} + static_cast<double>(first);
    const ComplexQuad per_period{damping_ + Quad{}, 2 * std::numbers::pi * turns};
    const ComplexQuad group = 2.0 * transform_.at((1 / period_) * per_period, index) / per_period;
    for (int slot = 0; slot < quad_size; ++slot)
      known.coefficients.emplace_back(group.re[slot], group.im[slot]);
    known.work.push_back((first > 0 ? known.work.back() : 0) + transform_.work());
    if (first == 0) known.coefficients.front() /= 2;
  }
  return known;
}

const FourierSeries::Sums& FourierSeries::sums(Resolution resolution, const Progress& progress) {
  Sums& found = sums_[resolution];
  if (!found.cdf.empty()) return found;

  const auto [terms, finest] = resolution;
  const int step = transform_.cost_growth() > 0 ? 1 : 0;
  const Level& coarse = level(finest - 2 * step, terms, progress);
  const Level& middle = level(finest - step, terms, progress);
  const Level& fine = level(finest, terms, progress);
  for (int k = 0; k < terms; ++k) {
    // Richardson's extrapolation, twice: halving the cells divides errors by 4, and then by 16.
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
  found.work = fine.work[terms / quad_size - 1];
  return found;
}

FourierSeries::Value FourierSeries::at(double time, Resolution resolution,
                                       const Progress& progress) {
  const Sums& series = sums(resolution, progress);
  // The second slot gives the slope. The grid's error is also read to either side, because it may
  // happen to cross zero at `time`.
  const double nudge = 1e-3 / resolution.terms;
  const Quad phases = (time / period_) * Quad{1, 1, 0.93, 1.07} + Quad{0, nudge, 0, 0};
  const ComplexQuad turn = exp(ComplexQuad{Quad{}, 2 * std::numbers::pi * phases});
  const Quad growth = exp(ComplexQuad{damping_ * phases, Quad{}}).re;

  const Quad cdf = growth * horner(series.cdf, turn).re;
  const Quad grid_error = growth * horner(series.grid_error, turn).re;
  // The modulus is the envelope of an error that oscillates.
  const double series_error = growth[0] * std::sqrt(norm(horner(series.series_error, turn))[0]);
  // In all later periods the cdf is close to 1.
  const double leak = 1 / std::expm1(damping_);
  return {cdf[0] - leak, (cdf[1] - cdf[0]) / (nudge * period_), series_error,
          std::sqrt(largest(grid_error * grid_error))};
}

}  // namespace milkrun
