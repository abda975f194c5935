#pragma once

#include <vector>

#include "milkrun/model/scenario.hpp"

namespace milkrun {

/// [i][j] = f(x[i], y[j]): the mean density of lines that wait at x[i] while the picker is at y[j],
/// under the exhaustive policy. Places run from 0 to 1, which are both the depot.
std::vector<std::vector<double>> spread(const Scenario& scenario, const std::vector<double>& x,
                                        const std::vector<double>& y);

}  // namespace milkrun
