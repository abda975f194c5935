#pragma once

#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <random>
#include <string>
#include <vector>

#include "milkrun/model/scenario.hpp"

namespace milkrun::test {

inline constexpr std::array policies{Policy::exhaustive, Policy::gated};
inline constexpr std::array measures{Measure::sojourn, Measure::delivery};

inline doctest::Approx near(double value, double relative_error) {
  return doctest::Approx(value).epsilon(relative_error).scale(0);
}

/// The paper's warehouse.
inline Scenario warehouse(double load = 0.8) {
  return {.load = load,
          .route_time = 600,
          .pick_time = PickTime::exponential(5),
          .order_size = OrderSize::shifted_poisson(15),
          .demand = Demand::zones({{0.2, 0.5}, {0.3, 0.3}, {0.5, 0.2}})};
}

/// Every fifth zone has no demand.
inline std::vector<Zone> random_zones(int count, unsigned seed) {
  std::mt19937 random(seed);
  std::uniform_real_distribution<double> size(0.2, 1);
  std::vector<Zone> zones(count);
  for (int i = 0; i < count; ++i) {
    zones[i] = {size(random), i % 5 == 3 ? 0 : std::pow(size(random), 3)};
  }
  return zones;
}

/// "code field" of the error that `action` throws.
template <class Action>
std::string refusal(Action action) {
  try {
    action();
  } catch (const ScenarioError& error) {
    const std::array<std::string, 3> codes{"invalid", "overloaded", "too-large"};
    return codes.at(static_cast<std::size_t>(error.code())) + " " + error.field();
  }
  return "accepted";
}

}  // namespace milkrun::test
