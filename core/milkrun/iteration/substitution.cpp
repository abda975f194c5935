#include <algorithm>
#include <cmath>

#include "milkrun/iteration/grid_method.hpp"

namespace milkrun {
namespace {

/// About five seconds in WebAssembly.
constexpr double max_cell_updates = 2e9;
constexpr double max_iterations = 100'000;

}  // namespace

Substitution substitute(const Workload& workload, const Grid& grid, double tolerance,
                        const Progress& progress) {
  const Eigen::Index n = grid.size();
  const auto points = static_cast<double>(n);
  const double load = workload.load;
  const int step_limit =
      static_cast<int>(std::min(max_iterations, max_cell_updates / (points * points)));

  // b(i, j) = ρκπ(j)·∫w from i to j, which is a difference of these.
  const Eigen::ArrayXd time_before =
      load * grid.share_before + (1 - load) * Eigen::ArrayXd::LinSpaced(n, 0, 1 - 1 / points);
  const Eigen::ArrayXd source_before = points * workload.companions * time_before;
  const double source_of_loop = points * workload.companions;

  Substitution state{Eigen::ArrayXXd::Zero(n, n), 0, INFINITY};
  Eigen::ArrayXXd& g = state.kernel;
  // sums(i, j) = Σ_{m<j} g(i, m). Every sum of the update is a difference of two of these.
  Eigen::ArrayXXd sums = Eigen::ArrayXXd::Zero(n, n + 1);
  Eigen::ArrayXd column(n);
  for (; state.last_change > tolerance && state.iterations < step_limit; ++state.iterations) {
    progress.report(static_cast<double>(state.iterations) / step_limit);
    for (Eigen::Index j = 0; j < n; ++j) sums.col(j + 1) = sums.col(j) + g.col(j);
    const Eigen::ArrayXd to_own_place = sums.matrix().diagonal().array() + source_before;

    state.last_change = 0;
    for (Eigen::Index j = 0; j < n; ++j) {
      column = sums.col(j) - sums.row(j).head(n).transpose() + (to_own_place[j] - to_own_place);
      const Eigen::Index past_depot = n - 1 - j;
      column.tail(past_depot) += sums.col(n).tail(past_depot) + (sums(j, n) + source_of_loop);
      column *= load * grid.density[j] / points;
      state.last_change = std::max(state.last_change, (column - g.col(j)).abs().maxCoeff());
      g.col(j) = column;
    }
  }
  return state;
}

}  // namespace milkrun
