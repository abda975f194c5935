#include "milkrun/iteration/grid_method.hpp"

namespace milkrun {

namespace {

/// Past this, the bounds would overflow.
constexpr double practically_unbounded = 1e100;

}  // namespace

Grid::Grid(const Demand& demand, int points, double load)
    : share_before(points), share(points), density(points) {
  for (int i = 0; i < points; ++i) {
    const double edge = static_cast<double>(i) / points;
    share_before[i] = demand.cdf(edge);
    share[i] = demand.cdf((i + 1.0) / points) - share_before[i];
    density[i] = demand.density(edge);
  }

  if (demand.peak_density() > practically_unbounded) {
    failed_assumption = "The demand density is unbounded";
  } else if (load * density.mean() >= 1) {
    failed_assumption = "The grid's samples overstate the demand so much that the load reaches 1";
  } else {
    return;
  }
  failed_assumption += ", so the paper's bounds do not apply. Cell averages stand in for samples.";
  density = share * points;
}

}  // namespace milkrun
