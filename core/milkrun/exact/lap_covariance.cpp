#include "milkrun/exact/lap_covariance.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "milkrun/exact/lap_decay.hpp"

namespace milkrun {
namespace {

/// V is of order 1 or more, so this is a relative error too.
constexpr double tolerance = 1e-12;

/// One lap of (A, Y), divided by e^{ρη}. That factor turns Z′ = ρZ + h − [h + ρZ](x − 1) into a
/// plain integral of the lap before.
using Lap = std::vector<Pair>;

/// How far `next` is from `ratio`·`lap`, weighted by the size of `lap`.
double distance_from_geometric(const Lap& lap, const Lap& next, double ratio) {
  double distance = 0;
  for (std::size_t i = 0; i < lap.size(); ++i) {
    const Pair gap = next[i] - ratio * lap[i];
    distance = std::max(distance, std::abs(gap[0]) + std::abs(gap[1]));
  }
  return distance * lap.front()[0];
}

}  // namespace

Eigen::ArrayXd lap_covariance(double load, const Mesh& mesh, const Eigen::ArrayXd& growth,
                              const Eigen::ArrayXd& pgf) {
  const Eigen::Index size = growth.size();
  const Eigen::ArrayXd total_weights = mesh.weights() * growth;
  const double decay_rate = lap_decay_rate(load);
  const double ratio = std::exp(-decay_rate);

  // The work that a lap hands on to the next: h + ρZ.
  Lap offspring(size);
  Lap lap(size);
  Lap next(size);
  for (Eigen::Index i = 0; i < size; ++i) offspring[i] = Pair{1, 1 - pgf[i]} / growth[i];
  mesh.running_integral(offspring, lap);
  for (Eigen::Index i = 0; i < size; ++i) offspring[i] += load * lap[i];

  Eigen::ArrayXd covariance = Eigen::ArrayXd::Zero(size);
  for (bool first = true, settled = false; !settled; first = false) {
    Pair at_start{};
    for (Eigen::Index i = 0; i < size; ++i) at_start += total_weights[i] * offspring[i];
    mesh.running_integral(offspring, next);
    for (Eigen::Index i = 0; i < size; ++i) {
      next[i] = at_start - next[i];
      offspring[i] = load * next[i];
    }

    // Once each lap is `ratio` times the last, the rest of the sum is geometric in its square.
    // Every other mode dies at least eight times faster, so that takes 15 laps at most.
    settled = !first && distance_from_geometric(lap, next, ratio) < tolerance;
    const double laps = settled ? -1 / std::expm1(-2 * decay_rate) : 1;
    for (Eigen::Index i = 0; i < size; ++i) {
      covariance[i] += laps * (lap[i][0] * lap[i][0] / 2 + lap[i][1] * next[i][0]);
    }
    lap.swap(next);
  }
  return covariance * growth.square();
}

}  // namespace milkrun
