#pragma once

#include <array>
#include <cmath>

namespace milkrun {

/// How one unit of work, spread over the next lap, breeds more work under the exhaustive policy.
///
/// R(x) = 1{x < 1} + ρ∫_{x−1}^x R is the extra work x laps of demand later. With D = 1 + ρ∫₀ˣ R it
/// is D(x) − D(x − 1), and D′ = ρ·[D(x) − D(x − 1)] has a closed form on each lap.
class WorkResponse {
 public:
  /// After this many laps only the geometric mode is left, to within rounding.
  static constexpr int laps = 16;
  using ByLap = std::array<double, laps>;

  explicit WorkResponse(double load) : load_(load) {
    at_lap_start_[0] = 1;
    for (int lap = 1; lap < laps; ++lap) at_lap_start_[lap] = total(1)[lap - 1];
  }

  /// D(n + part) = e^{ρ·part}·Σ_j D(n − j)·(−ρ·part)^j/j! for each lap n. Each lap's formula is
  /// entire, and a `part` outside [0, 1] continues it smoothly.
  [[nodiscard]] ByLap total(double part) const {
    ByLap values{};
    double term = std::exp(load_ * part);
    for (int j = 0; j < laps; ++j) {
      for (int lap = j; lap < laps; ++lap) values[lap] += term * at_lap_start_[lap - j];
      term *= -load_ * part / (j + 1);
    }
    return values;
  }

 private:
  double load_;
  ByLap at_lap_start_{};
};

}  // namespace milkrun
