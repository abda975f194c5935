#include <emscripten/bind.h>

#include "milkrun/exact/spread.hpp"
#include "milkrun/iteration/iterate.hpp"
#include "scenario.hpp"

namespace milkrun::bindings {
namespace {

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
  emscripten::function("spread", exported<call_spread>);
  emscripten::function("iterate", exported<call_iterate>);
}

}  // namespace milkrun::bindings
