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

/// A change is the error of the coarser of two extrapolations. Once it is seen to fall as a fourth
/// power, by 16 a level, the finer one has about a fifteenth of it. Both figures leave a margin.
constexpr double fourth_order_fall = 10;
constexpr double fourth_order_gain = 8;

/// A term needs no finer grid once the last one changed it by less than this part of the tolerance.
/// Each level that a time still asks for makes that part smaller.
constexpr double minor_change = 0.1;
constexpr double minor_shrink = 0.5;
constexpr int finest_grid = 8;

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

FourierSeries::FourierSeries(Transform& transform, double horizon, double damping, double tolerance)
    : transform_(transform), period_(2 * horizon), damping_(damping), tolerance_(tolerance) {}

const FourierSeries::Group* FourierSeries::group(int first, int level, double expected_work,
                                                 const Call& call) {
  auto known = groups_.find({first, level});
  const bool is_paid = known != groups_.end() && call.effort.has_charged(&known->second);
  if (!is_paid && !call.must_answer && !call.effort.allows(call.band, expected_work))
    return nullptr;
  if (known == groups_.end()) {
    call.progress.report_alive();
    const Quad turns = Quad{0, 1, 2, 3} + static_cast<double>(first);
    const ComplexQuad per_period{damping_ + Quad{}, 2 * std::numbers::pi * turns};
    ComplexQuad terms = 2.0 * transform_.at((1 / period_) * per_period, level) / per_period;
    if (first == 0) terms.re[0] /= 2;
    known = groups_.emplace(std::pair{first, level}, Group{terms, transform_.work()}).first;
  }
  call.effort.charge(call.band, &known->second, known->second.work);
  return &known->second;
}

// Richardson's extrapolation, twice: halving the cells divides errors by 4, and then by 16. Most
// terms are small, and stop at a coarse level whose whole change counts as their error.
std::optional<FourierSeries::Extrapolated> FourierSeries::extrapolate(int first, int finest,
                                                                      const Call& call) {
  const Group* latest = group(first, 0, 0, call);
  if (latest == nullptr) return {};
  Extrapolated found{latest->coefficients, {}};
  if (transform_.cost_growth() == 0) return found;

  const double minor = minor_change * tolerance_ * std::pow(minor_shrink, finest - 2);
  ComplexQuad lower = latest->coefficients;
  double coarser_change = 0;
  for (int level = 1; level <= std::min(finest, finest_grid); ++level) {
    const Group* finer = group(first, level, transform_.cost_growth() * latest->work, call);
    if (finer == nullptr) return {};
    const ComplexQuad upper =
        finer->coefficients + (1.0 / 3) * (finer->coefficients - latest->coefficients);
    const ComplexQuad change = upper - lower;
    const double size = std::sqrt(largest(norm(change)));
    const bool is_fourth_order = level > 2 && coarser_change > fourth_order_fall * size;
    found.coefficients = level == 1 ? upper : upper + (1.0 / 15) * change;
    found.error = (is_fourth_order ? 1 / fourth_order_gain : 1) * change;
    if (size < minor) break;
    coarser_change = size;
    latest = finer;
    lower = upper;
  }
  return found;
}

const FourierSeries::Sums* FourierSeries::sums(Resolution resolution, const Call& call) {
  Sums& known = sums_[resolution];
  if (call.effort.has_charged(&known)) return &known;
  Sums found;
  for (int first = 0; first < resolution.terms; first += quad_size) {
    const std::optional<Extrapolated> terms = extrapolate(first, resolution.level, call);
    if (!terms) return nullptr;
    const auto& [coefficients, error] = *terms;
    for (int slot = 0; slot < quad_size; ++slot) {
      const double part = static_cast<double>(first + slot) / resolution.terms;
      const std::complex<double> term{coefficients.re[slot], coefficients.im[slot]};
      found.cdf.push_back(fade(part) * term);
      found.series_error.push_back(2 * (fade(part) - fade(part / coarser)) * term);
      found.grid_error.push_back(fade(part) * std::complex{error.re[slot], error.im[slot]});
    }
  }
  call.effort.charge(call.band, &known, 0);
  return &(known = std::move(found));
}

std::optional<FourierSeries::Value> FourierSeries::at(double time, Resolution resolution,
                                                      const Call& call) {
  const Sums* affordable = sums(resolution, call);
  if (affordable == nullptr) return {};
  const Sums& series = *affordable;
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
  return Value{cdf[0] - leak, (cdf[1] - cdf[0]) / (nudge * period_), series_error,
               std::sqrt(largest(grid_error * grid_error))};
}

}  // namespace milkrun
