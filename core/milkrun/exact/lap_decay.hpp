#pragma once

#include <cmath>

namespace milkrun {

/// The rate γ > 0 at which extra work dies out under the exhaustive policy: in the long run each
/// lap inherits the part e^{−γ} from the lap before. It solves ρ·(e^γ − 1)/γ = 1, and is infinite
/// at load 0.
///
/// Newton's method on ln((e^γ − 1)/γ) + ln ρ. That is convex and at least γ/2 + ln ρ, so the
/// steps fall straight from γ = −2·ln ρ to the root.
inline double lap_decay_rate(double load) {
  const double target = -std::log(load);
  double rate = 2 * target;
  if (std::isinf(rate)) return rate;
  for (double step = rate; step > 1e-9 * rate; rate -= step) {
    if (rate < 0.1) {
      // A series, because heavy traffic needs every digit of a small rate.
      const double square = rate * rate;
      const double value = rate / 2 + square * (1.0 / 24 - square * (1.0 / 2880 - square / 181440));
      step = (value - target) / (0.5 + rate * (1.0 / 12 - square / 720));
    } else {
      const double lost = -std::expm1(-rate);
      step = (rate + std::log(lost / rate) - target) / (1 / lost - 1 / rate);
    }
  }
  return rate;
}

}  // namespace milkrun
