#include <algorithm>
#include <cmath>

#include "milkrun/iteration/grid_method.hpp"
#include "milkrun/numerics/exprel.hpp"

namespace milkrun {
namespace {

/// Σ_m ∫_cell |π(m/N) − π(u)| du
double sampling_error(const Demand& demand, const Grid& grid) {
  const auto points = static_cast<double>(grid.size());
  double error = 0;
  for (const Stretch& stretch : demand.stretches()) {
    for (auto cell = static_cast<Eigen::Index>(stretch.start * points); cell < grid.size();
         ++cell) {
      const double from = stretch.part_walked(static_cast<double>(cell) / points);
      const double to = stretch.part_walked(static_cast<double>(cell + 1) / points);
      const double sampled = grid.density[cell] * (to - from) * stretch.length;
      error += std::abs(stretch.rise(to) - stretch.rise(from) - sampled);
      if (to == 1) break;
    }
  }
  return error;
}

}  // namespace

ErrorBounds error_bounds(const Workload& workload, const Demand& demand, const Grid& grid,
                         double last_change) {
  const double load = workload.load;
  const auto points = static_cast<double>(grid.size());
  const double sampled_load = load * grid.density.mean();
  const double largest_source = load * workload.companions * demand.peak_density();
  const double gain = load * (1 + load) / (1 - load);
  // b jumps from its largest value to 0 where x passes y, so on every grid some cell holds that.
  const double source_change_in_cell = largest_source;

  const double from_cell_width = 4 * load * load * (2 - load) / (1 - load) * largest_source *
                                 (grid.density * (1 / points + 2 * gain * grid.share)).mean();
  const double from_source = (2 * gain * sampled_load + 2 * load) * source_change_in_cell;
  const double from_sampling =
      4 * load * gain * largest_source * sampling_error(demand, grid) / points;
  const double per_step = from_cell_width + from_source + from_sampling;

  const double from_stopping = 4 * load * last_change / (1 - sampled_load);
  const double kernel =
      from_stopping + per_step * (1 + 2 * load * sampled_load / (1 - sampled_load));
  return {kernel, workload.pick * kernel * exprel(load)};
}

}  // namespace milkrun
