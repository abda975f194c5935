#pragma once

#include "milkrun/iteration/grid.hpp"
#include "milkrun/iteration/iterate.hpp"
#include "milkrun/model/queue.hpp"

namespace milkrun {

/// The bounds of the paper's appendix, after a last step that changed g by `last_change`.
/// The grid must meet the paper's assumptions.
ErrorBounds error_bounds(const Queue& queue, const Demand& demand, const Grid& grid,
                         double last_change);

}  // namespace milkrun
