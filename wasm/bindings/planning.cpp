#include <emscripten/bind.h>

#include <algorithm>
#include <list>

#include "milkrun/distribution/distribution.hpp"
#include "milkrun/planning/best_layout.hpp"
#include "milkrun/planning/capacity.hpp"
#include "scenario.hpp"

namespace milkrun::bindings {
namespace {

/// The two latest distributions, so that dragging a deadline over both policies costs no inversion.
Distribution& remembered_distribution(const Scenario& scenario, const val& options) {
  constexpr std::size_t capacity = 2;
  static std::list<std::pair<std::string, Distribution>> latest;
  const std::string key = text(options, "key");
  const auto found = std::find_if(latest.begin(), latest.end(),
                                  [&](const auto& entry) { return entry.first == key; });
  if (found != latest.end()) return found->second;
  if (latest.size() == capacity) latest.pop_front();
  return latest
      .emplace_back(key, Distribution(scenario, read_policy(options), read_measure(options)))
      .second;
}

val call_distribution(const Scenario& scenario, const val& options) {
  const Distribution::Values values =
      remembered_distribution(scenario, options)
          .evaluate(numbers(options, "times"), numbers(options, "levels"));
  const bool is_simulated = values.method == Distribution::Method::simulation;
  return object({{"cdf", array(values.cdf)},
                 {"quantiles", array(values.quantiles)},
                 {"method", std::string(is_simulated ? "simulation" : "transform")},
                 {"error", values.error}});
}

val call_capacity(const Scenario& scenario, const val& options) {
  const Capacity found =
      capacity(scenario, {read_policy(options), read_measure(options), number(options, "within"),
                          optional_number(options, "level")});
  return object({{"ordersPerHour", or_null(found.orders_per_hour)},
                 {"pickers", or_null(found.pickers)},
                 {"present", or_null(found.present)},
                 {"bestPossible", found.best_possible}});
}

val call_best_layout(const Scenario& scenario, const val& options) {
  const Layout layout = best_layout(scenario, read_policy(options), read_measure(options));
  return object({{"order", array(layout.order, [](int zone) { return val(zone); })},
                 {"mean", layout.mean},
                 {"presentMean", layout.present_mean},
                 {"method", std::string(layout.is_exact ? "exact" : "heuristic")},
                 {"orderMatters", layout.order_matters}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(planning) {
  emscripten::function("distribution", exported<call_distribution>);
  emscripten::function("capacity", exported<call_capacity>);
  emscripten::function("bestLayout", exported<call_best_layout>);
}

}  // namespace milkrun::bindings
