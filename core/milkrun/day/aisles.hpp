#pragma once

#include <cmath>

#include "milkrun/model/checks.hpp"

namespace milkrun {

/// Parallel aisles, with the depot at the head of the first. Lengths are metres.
struct Aisles {
  /// A whole number.
  double count;
  double length;
  /// From the middle of one aisle to the middle of the next.
  double spacing;

  /// Up one aisle and down the next, and back along the front. An odd last one is walked twice.
  [[nodiscard]] double loop_length() const {
    return 2 * std::ceil(count / 2) * length + 2 * (count - 1) * spacing;
  }
};

inline void check_aisles(const Aisles& aisles) {
  constexpr double shortest = 1e-6;
  constexpr double longest = 1e6;
  constexpr Field length{"aisles.length", "The length of an aisle", " m"};
  check_count({"aisles.count", "The number of aisles"}, aisles.count, 1, input_limits::aisles);
  check_supported(length, check_positive(length, aisles.length), shortest, longest);
  check_supported({"aisles.spacing", "The spacing of the aisles", " m"}, aisles.spacing, 0,
                  longest);
}

/// The time to walk the loop through all aisles, at `speed` metres a second.
inline double route_time(const Aisles& aisles, double speed) {
  constexpr Field field{"speed", "The walking speed", " m/s"};
  check_aisles(aisles);
  return aisles.loop_length() / check_supported(field, check_positive(field, speed), 0.01, 100);
}

}  // namespace milkrun
