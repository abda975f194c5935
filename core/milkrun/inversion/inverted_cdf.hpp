#pragma once

#include <array>
#include <map>
#include <memory>
#include <optional>

#include "milkrun/inversion/effort.hpp"
#include "milkrun/inversion/fourier_series.hpp"
#include "milkrun/model/workload.hpp"

namespace milkrun {

struct Probability {
  double value;
  /// An estimate of the absolute error.
  double error;
};

/// A cdf by inverting its transform. Each time gets as many terms and as fine a grid as it needs,
/// within a work limit. Times far from the mean use a series with a horizon of their own.
class InvertedCdf {
 public:
  /// `transform` is that of a time with this `mean` in this scenario. `tolerance` is on the cdf.
  InvertedCdf(const Scenario& scenario, std::unique_ptr<Transform> transform, double mean,
              double tolerance);

  /// P(T ≤ time), whatever earlier calls asked. Throws `NumericalFailure` if that is no number.
  Probability at(double time, Effort& effort, const Progress& progress);

  /// From the first series alone, so that a search refines no time that it only passes.
  double guess_quantile(double level, Effort& effort, const Progress& progress);

 private:
  /// Picks, or whole orders, of nearly equal length. They put a ripple on the cdf.
  struct Lattice {
    double period;
    double cv_square;
  };

  [[nodiscard]] double horizon(int band) const;
  FourierSeries& series_of(int band);
  /// Nothing if a band with a shorter horizon would serve better.
  std::optional<Probability> in_band(int band, double time, Effort& effort,
                                     const Progress& progress);
  [[nodiscard]] double hidden_ripple(const FourierSeries& series,
                                     FourierSeries::Resolution resolution, double time,
                                     double density) const;

  Workload workload_;
  double mean_;
  double tolerance_;
  double damping_;
  std::array<Lattice, 2> lattices_;
  std::unique_ptr<Transform> transform_;
  std::map<int, FourierSeries> bands_;
};

}  // namespace milkrun
