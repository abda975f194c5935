#include <emscripten/bind.h>

#include "memory.hpp"
#include "milkrun/distribution/distribution.hpp"
#include "milkrun/planning/best_layout.hpp"
#include "milkrun/planning/levers.hpp"

namespace milkrun::bindings {
namespace {

val call_distribution(const Scenario& scenario, const val& options, Memory& memory) {
  const Distribution::Values values =
      memory.distributions
          .of(scenario, read_policy(options), read_measure(options),
              optional_number(options, "tolerance"), &memory.storage)
          .evaluate(numbers(options, "times"), numbers(options, "levels"), read_progress(options));
  const bool is_simulated = values.method == Distribution::Method::simulation;
  return object({{"cdf", array(values.cdf)},
                 {"quantiles", array(values.quantiles)},
                 {"method", std::string(is_simulated ? "simulation" : "transform")},
                 {"error", values.error}});
}

val write_order(const std::vector<int>& zones) {
  return array(std::vector<double>(zones.begin(), zones.end()));
}

val call_capacity(const Scenario& scenario, const val& options, Memory& memory) {
  const Capacity found =
      capacity(scenario, read_target(options), read_progress(options), &memory.storage);
  return object({{"ordersPerHour", or_null(found.orders_per_hour)},
                 {"load", or_null(found.load)},
                 {"pickers", or_null(found.pickers)},
                 {"present", or_null(found.present)},
                 {"bestPossible", found.best_possible},
                 {"error", found.error}});
}

val call_best_layout(const Scenario& scenario, const val& options) {
  const Layout layout =
      best_layout(scenario, read_policy(options), read_measure(options), read_progress(options));
  return object({{"order", write_order(layout.order)},
                 {"mean", layout.mean},
                 {"presentMean", layout.present_mean},
                 {"method", std::string(layout.is_exact ? "exact" : "heuristic")},
                 {"orderMatters", layout.order_matters}});
}

const char* name_of(LeverEffect::Obstacle obstacle) {
  switch (obstacle) {
    case LeverEffect::Obstacle::no_zones:
      return "no-zones";
    case LeverEffect::Obstacle::no_difference:
      return "no-difference";
    case LeverEffect::Obstacle::already_best:
      return "already-best";
    case LeverEffect::Obstacle::overloaded:
      return "overloaded";
    case LeverEffect::Obstacle::out_of_range:
      break;
  }
  return "out-of-range";
}

val call_try_lever(const Scenario& scenario, const val& options, Memory& memory) {
  const auto lever = choice<Lever>(options, "lever",
                                   {{"policy", Lever::policy},
                                    {"layout", Lever::layout},
                                    {"pickers", Lever::pickers},
                                    {"routeTime", Lever::route_time},
                                    {"pickTime", Lever::pick_time}});
  const LeverEffect effect =
      try_lever(scenario, read_target(options), lever, read_progress(options), &memory.storage);
  return object({{"numbers", changed_numbers(scenario, effect.scenario)},
                 {"zoneOrder", write_order(effect.zone_order)},
                 {"policy", write(effect.policy)},
                 {"time", or_null(effect.time)},
                 {"obstacle", effect.obstacle ? val(name_of(*effect.obstacle)) : val::null()},
                 {"isHeuristic", effect.is_heuristic}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(planning) {
  emscripten::function("distribution", exported_with_memory<call_distribution>);
  emscripten::function("capacity", exported_with_memory<call_capacity>);
  emscripten::function("bestLayout", exported<call_best_layout>);
  emscripten::function("tryLever", exported_with_memory<call_try_lever>);
}

}  // namespace milkrun::bindings
