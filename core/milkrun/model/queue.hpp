// Other names for workload.hpp, which programs written against release 0.1 use.
#pragma once

#include "milkrun/model/workload.hpp"

namespace milkrun {

using Queue = Workload;
inline Queue queue_of(const Scenario& scenario) { return workload_of(scenario); }
inline Queue stable_queue_of(const Scenario& scenario) { return stable_workload_of(scenario); }

}  // namespace milkrun
