#include <emscripten/bind.h>

#include "milkrun/day/roster/best_roster.hpp"
#include "milkrun/day/simulate_day.hpp"
#include "scenario.hpp"

namespace milkrun::bindings {
namespace {

std::optional<std::vector<double>> optional_numbers(const val& object, const char* key) {
  return object[key].isUndefined() ? std::nullopt : std::optional(numbers(object, key));
}

Aisles read_aisles(const val& aisles) {
  return {number(aisles, "count"), number(aisles, "length"), number(aisles, "spacing")};
}

History read_history(const val& history) {
  return {numbers(history, "arrivals"), numbers(history, "sizes"),
          optional_numbers(history, "places"), !history["timed"].isFalse()};
}

/// Whatever the options leave out keeps the core's default.
Day read_day(const val& options) {
  const auto has = [&](const char* key) { return !options[key].isUndefined(); };
  Day day{choice<DayPolicy>(options, "policy",
                            {{"exhaustive", DayPolicy::exhaustive},
                             {"gated", DayPolicy::gated},
                             {"batch", DayPolicy::batch}}),
          number(options, "within")};
  for (const auto& [key, value] : {std::pair{"setupTime", &day.setup_time},
                                   {"unloadTime", &day.unload_time},
                                   {"opens", &day.opens},
                                   {"closes", &day.closes},
                                   {"days", &day.days},
                                   {"seed", &day.seed}}) {
    if (has(key)) *value = number(options, key);
  }
  if (has("dispatch")) {
    day.dispatch = choice<Dispatch>(options, "dispatch",
                                    {{"shared", Dispatch::shared},
                                     {"inTurn", Dispatch::in_turn},
                                     {"random", Dispatch::random}});
  }
  if (has("idle"))
    day.idle = choice<Idle>(options, "idle", {{"wait", Idle::wait}, {"walk", Idle::walk}});
  if (has("aisles")) day.aisles = read_aisles(options["aisles"]);
  if (has("history")) day.history = read_history(options["history"]);
  day.cart = optional_number(options, "cart");
  day.roster = optional_numbers(options, "roster");
  day.profile = optional_numbers(options, "profile");
  return day;
}

val write_estimate(const DayEstimate& estimate) {
  return object({{"mean", estimate.mean}, {"halfWidth", or_null(estimate.half_width)}});
}

val call_simulate_day(const Scenario& scenario, const val& options) {
  const Day day = read_day(options);
  const DayResult result = simulate_day(scenario, day, read_progress(options));
  const auto each_hour = [](const DayResult::Hour& hour) {
    return object({{"hour", hour.hour},
                   {"orders", hour.orders},
                   {"onTime", hour.on_time},
                   {"delivery", hour.delivery},
                   {"busy", hour.busy}});
  };
  const auto each_day = [](const DayResult::WorkedDay& worked) {
    return object({{"date", worked.date},
                   {"orders", worked.orders},
                   {"onTime", worked.on_time},
                   {"finish", worked.finish}});
  };
  val written = object({{"onTime", write_estimate(result.on_time)},
                        {"delivery", write_estimate(result.delivery)},
                        {"staffHours", result.staff_hours},
                        {"hours", array(result.hours, each_hour)},
                        {"days", array(result.days, each_day)},
                        {"overruns", result.overruns}});
  if (day.history) written.set("deliveries", typed_array(result.deliveries));
  return written;
}

val call_best_roster(const Scenario& scenario, const val& options) {
  const auto [staffing, best_possible] =
      best_roster(scenario, read_day(options), number(options, "level"), read_progress(options));
  const val null = val::null();
  return object(
      {{"roster",
        staffing ? array(staffing->roster, [](int pickers) { return val(pickers); }) : null},
       {"onTime", staffing ? write_estimate(staffing->on_time) : null},
       {"staffHours", staffing ? val(staffing->staff_hours) : null},
       {"pickers", staffing ? val(staffing->pickers) : null},
       {"bestPossible", best_possible}});
}

val call_route_time(const val& options) {
  return answer(
      [&] { return val(route_time(read_aisles(options["aisles"]), number(options, "speed"))); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(day) {
  emscripten::function("simulateDay", exported<call_simulate_day>);
  emscripten::function("bestRoster", exported<call_best_roster>);
  emscripten::function("routeTime", call_route_time);
}

}  // namespace milkrun::bindings
