#pragma once

#include <memory>

#include "milkrun/distribution/transform.hpp"
#include "milkrun/model/scenario.hpp"

namespace milkrun {

/// The transforms for the exhaustive policy. docs/distributions.md derives them.
std::unique_ptr<Transform> exhaustive_transform(const Scenario& scenario, Measure measure,
                                                double mean);

}  // namespace milkrun
