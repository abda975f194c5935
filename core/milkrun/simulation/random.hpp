#pragma once

#include <cmath>
#include <cstdint>
#include <random>

namespace milkrun {

/// Seeded random numbers, by shorter routes than the standard distributions take.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// Strictly between 0 and 1.
  double uniform() {
    return (static_cast<double>(static_cast<std::int64_t>(engine_() >> 12U)) + 0.5) * 0x1p-52;
  }

  /// With mean 1.
  double exponential() { return -std::log(uniform()); }

  double draw(std::gamma_distribution<double>& law) { return law(engine_); }

 private:
  std::mt19937_64 engine_;
};

}  // namespace milkrun
