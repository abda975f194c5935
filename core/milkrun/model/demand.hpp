#pragma once

#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

#include "milkrun/model/input_limits.hpp"
#include "milkrun/numerics/chebyshev_series.hpp"

namespace milkrun {

struct Zone {
  double length;
  double share;
};

/// A part of the route on which the cumulative demand Π is a polynomial.
struct Stretch {
  double start;
  double length;
  double share_before;
  double share;
  /// Π − share_before, against the part of the stretch that has been walked.
  ChebyshevSeries rise;

  [[nodiscard]] double end() const { return start + length; }
  [[nodiscard]] double part_walked(double place) const {
    return std::clamp((place - start) / length, 0.0, 1.0);
  }
  [[nodiscard]] double cdf(double walked) const { return share_before + rise(walked); }

  bool operator==(const Stretch&) const = default;
};

/// Where on the route [0, 1] a line lies: density π, cdf Π. All inputs are relative.
class Demand {
 public:
  /// The density is constant on each stretch, linear on each, or neither.
  enum class Shape { steps, polyline, curve };

  static constexpr int max_parts = input_limits::parts;

  static Demand uniform() { return zones({{1, 1}}); }
  /// In route order. Each zone becomes one stretch.
  static Demand zones(const std::vector<Zone>& zones);
  /// A density that is linear between equally spaced points, from depot to depot.
  static Demand profile(const std::vector<double>& heights);
  static Demand beta(double a, double b);

  /// In route order. They give Π to about 1e-14.
  [[nodiscard]] const std::vector<Stretch>& stretches() const { return stretches_; }
  /// The index of the stretch at `place`; on an edge, of the one ahead.
  [[nodiscard]] std::size_t stretch_at(double place) const;

  [[nodiscard]] double cdf(double place) const;
  /// On a zone's edge, that of the zone ahead. It may be infinite at 0 and 1.
  [[nodiscard]] double density(double place) const { return density_in(stretch_at(place), place); }
  /// The density as seen from inside one stretch, which differs on its edges.
  [[nodiscard]] double density_in(std::size_t stretch, double place) const {
    return density_(stretches_[stretch], stretch, place);
  }
  /// The largest density. It may be infinite.
  [[nodiscard]] double peak_density() const { return peak_density_; }
  [[nodiscard]] Shape shape() const { return shape_; }

  bool operator==(const Demand& other) const {
    return shape_ == other.shape_ && stretches_ == other.stretches_;
  }

 private:
  using Density = std::function<double(const Stretch&, std::size_t index, double place)>;

  Demand(std::vector<Stretch> stretches, Density density, Shape shape, double peak_density)
      : stretches_(std::move(stretches)),
        density_(std::move(density)),
        shape_(shape),
        peak_density_(peak_density) {}

  std::vector<Stretch> stretches_;
  Density density_;
  Shape shape_;
  double peak_density_;
};

}  // namespace milkrun
