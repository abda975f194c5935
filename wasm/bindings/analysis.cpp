#include <emscripten/bind.h>

#include "memory.hpp"
#include "milkrun/exact/limits.hpp"
#include "milkrun/exact/spread.hpp"
#include "milkrun/iteration/iterate.hpp"

namespace milkrun::bindings {
namespace {

val write(const Times& times) {
  return object({{"sojourn", times.sojourn}, {"delivery", times.delivery}});
}

val write(const TimesByPolicy& times) {
  return object({{"exhaustive", write(times.exhaustive)}, {"gated", write(times.gated)}});
}

val call_limits(const Scenario& scenario, const val&, Memory& memory) {
  const Limits values = limits(scenario, &memory.storage);
  return object({{"light", write(values.light)}, {"heavy", write(values.heavy)}});
}

val call_crossovers(const Scenario& scenario, const val&, Memory& memory) {
  const Crossovers found = crossovers(scenario, &memory.storage);
  const auto each = [](const Crossover& crossover) {
    return object({{"load", crossover.load},
                   {"ordersPerHour", crossover.orders_per_hour},
                   {"betterAbove", bindings::write(crossover.better_above)}});
  };
  return object(
      {{"sojourn", array(found.sojourn, each)}, {"delivery", array(found.delivery, each)}});
}

val call_spread(const Scenario& scenario, const val& options) {
  return array(spread(scenario, numbers(options, "x"), numbers(options, "y")),
               [](const std::vector<double>& row) { return array(row); });
}

val call_iterate(const Scenario& scenario, const val& options) {
  const Iteration result = iterate(scenario, number(options, "points"),
                                   number(options, "tolerance"), read_progress(options));
  val written = object({{"sojourn", result.sojourn},
                        {"delivery", result.delivery},
                        {"iterations", result.iterations},
                        {"converged", result.converged},
                        {"bounds", val::null()}});
  if (const auto& bounds = result.bounds) {
    written.set("bounds", object({{"kernel", bounds->kernel}, {"sojourn", bounds->sojourn}}));
  } else {
    written.set("noBoundReason", result.no_bound_reason);
  }
  return written;
}

}  // namespace

EMSCRIPTEN_BINDINGS(analysis) {
  emscripten::function("limits", exported_with_memory<call_limits>);
  emscripten::function("crossovers", exported_with_memory<call_crossovers>);
  emscripten::function("spread", exported<call_spread>);
  emscripten::function("iterate", exported<call_iterate>);
}

}  // namespace milkrun::bindings
