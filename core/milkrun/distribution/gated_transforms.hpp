#pragma once

#include <memory>

#include "milkrun/distribution/transform.hpp"
#include "milkrun/model/scenario.hpp"

namespace milkrun {

/// The paper's two transform theorems for the globally gated policy.
std::unique_ptr<Transform> gated_transform(const Scenario& scenario, Measure measure, double mean);

}  // namespace milkrun
