#pragma once

#include "milkrun/distribution/distribution.hpp"
#include "milkrun/exact/storage_weights.hpp"
#include "scenario.hpp"

namespace milkrun::bindings {

/// The work that a solver keeps between calls. It saves time, and changes no result. Each solver
/// makes one, which goes with that solver's WebAssembly instance, so nobody has to free it.
struct Memory {
  RecentStorage storage;
  RecentDistributions distributions;
};

using MethodWithMemory = val (*)(const Scenario& scenario, const val& options, Memory& memory);

template <MethodWithMemory method>
val exported_with_memory(const val& scenario, const val& options, Memory& memory) {
  return answer([&] { return method(read_scenario(scenario), options, memory); });
}

}  // namespace milkrun::bindings
