#pragma once

#include <complex>
#include <map>
#include <optional>
#include <vector>

#include "milkrun/inversion/effort.hpp"
#include "milkrun/model/progress.hpp"
#include "milkrun/transforms/transform.hpp"

namespace milkrun {

/// A cdf up to a horizon, as the Fourier series of e^{−ct}·F(t) over twice that horizon. Its
/// coefficients lie on one vertical line of the transform, serve every t, and are computed on
/// demand.
class FourierSeries {
 public:
  /// A multiple of four terms, and the finest level that any of them may use. Past the finest
  /// grid, a higher level only lets fewer terms stop early.
  struct Resolution {
    int terms;
    int level;

    auto operator<=>(const Resolution&) const = default;
  };

  struct Value {
    double cdf;
    double density;
    /// From leaving out higher frequencies.
    double series_error;
    /// From the transform's own grid.
    double grid_error;
  };

  /// Later periods leak in with the weight e^{−damping}, and the transform's errors grow by up to
  /// e^{damping/2}.
  FourierSeries(Transform& transform, double horizon, double damping, double tolerance);

  /// Whom the work is charged to and reported to.
  struct Call {
    int band;
    Effort& effort;
    const Progress& progress;
    /// True where there is no coarser answer to fall back on.
    bool must_answer;
  };

  /// Nothing if the call cannot afford this resolution.
  std::optional<Value> at(double time, Resolution resolution, const Call& call);

  /// Whether a ripple of this period shows in the series.
  [[nodiscard]] bool resolves(double ripple_period, Resolution resolution) const {
    return resolution.terms * ripple_period > terms_per_ripple * period_;
  }

 private:
  /// A ripple must lie in the first half of the terms, which the fade leaves nearly whole.
  static constexpr double terms_per_ripple = 2.2;

  using Coefficients = std::vector<std::complex<double>>;

  /// Four terms on one level.
  struct Group {
    ComplexQuad coefficients;
    double work;
  };

  struct Extrapolated {
    ComplexQuad coefficients;
    ComplexQuad error;
  };

  struct Sums {
    Coefficients cdf;
    Coefficients series_error;
    Coefficients grid_error;
  };

  const Group* group(int first, int level, double expected_work, const Call& call);
  std::optional<Extrapolated> extrapolate(int first, int finest, const Call& call);
  const Sums* sums(Resolution resolution, const Call& call);

  Transform& transform_;
  double period_;
  double damping_;
  double tolerance_;
  /// By first term and level.
  std::map<std::pair<int, int>, Group> groups_;
  std::map<Resolution, Sums> sums_;
};

}  // namespace milkrun
