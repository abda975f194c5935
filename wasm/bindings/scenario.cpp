#include "scenario.hpp"

namespace milkrun::bindings {
namespace {

PickTime read_pick_time(const val& law) {
  const std::string kind = text(law, "kind");
  if (kind == "constant") return PickTime::constant(number(law, "mean"));
  if (kind == "exponential") return PickTime::exponential(number(law, "mean"));
  return PickTime::gamma(number(law, "mean"), number(law, "cv"));
}

OrderSize read_order_size(const val& law) {
  const std::string kind = text(law, "kind");
  if (kind == "constant") return OrderSize::constant(number(law, "mean"));
  if (kind == "shiftedPoisson") return OrderSize::shifted_poisson(number(law, "mean"));
  if (kind == "geometric") return OrderSize::geometric(number(law, "mean"));
  return OrderSize::table(numbers(law, "sizes"), numbers(law, "weights"));
}

Demand read_demand(const val& shape) {
  const std::string kind = text(shape, "kind");
  if (kind == "uniform") return Demand::uniform();
  if (kind == "beta") return Demand::beta(number(shape, "a"), number(shape, "b"));
  if (kind == "profile") return Demand::profile(numbers(shape, "heights"));
  std::vector<Zone> zones;
  for (const val& zone : emscripten::vecFromJSArray<val>(shape["zones"])) {
    zones.push_back({number(zone, "length"), number(zone, "share")});
  }
  return Demand::zones(zones);
}

std::string name_of(ScenarioError::Code code) {
  if (code == ScenarioError::Code::overloaded) return "overloaded";
  return code == ScenarioError::Code::too_large ? "too-large" : "invalid";
}

}  // namespace

Scenario read_scenario(const val& scenario) {
  return {.orders_per_hour = optional_number(scenario, "ordersPerHour"),
          .load = optional_number(scenario, "load"),
          .pickers = optional_number(scenario, "pickers").value_or(1),
          .route_time = number(scenario, "routeTime"),
          .pick_time = read_pick_time(scenario["pickTime"]),
          .order_size = read_order_size(scenario["orderSize"]),
          .demand = read_demand(scenario["demand"])};
}

Policy read_policy(const val& options) {
  return text(options, "policy") == "gated" ? Policy::gated : Policy::exhaustive;
}

Measure read_measure(const val& options) {
  return text(options, "measure") == "delivery" ? Measure::delivery : Measure::sojourn;
}

val answer(Method method, const val& scenario, const val& options) {
  try {
    return object({{"value", method(read_scenario(scenario), options)}});
  } catch (const ScenarioError& error) {
    return object({{"error", object({{"code", name_of(error.code())},
                                     {"field", error.field()},
                                     {"message", std::string(error.what())}})}});
  }
}

}  // namespace milkrun::bindings
