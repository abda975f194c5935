#include <emscripten/bind.h>

#include "milkrun/simulation/simulate.hpp"
#include "milkrun/simulation/trace.hpp"
#include "scenario.hpp"

namespace milkrun::bindings {
namespace {

RunOptions read_run(const val& options) {
  return {read_policy(options), number(options, "orders"), number(options, "seed")};
}

val write(const Estimate& estimate) {
  return object({{"mean", estimate.mean}, {"halfWidth", estimate.half_width}});
}

val call_simulate(const Scenario& scenario, const val& options) {
  const Simulation run = simulate(scenario, read_run(options), read_progress(options));
  return object({{"sojourn", write(run.sojourn)},
                 {"delivery", write(run.delivery)},
                 {"itemWait", write(run.item_wait)},
                 {"itemsWaiting", write(run.items_waiting)},
                 {"lines", run.lines},
                 {"tooShort", run.too_short},
                 {"ordersAdvised", run.orders_advised}});
}

val call_trace(const Scenario& scenario, const val& options) {
  const Trace events = trace(scenario, read_run(options));
  const auto each_order = [](const DeliveredOrder& order) {
    return object({{"arrival", order.arrival},
                   {"lastPick", order.arrival + order.sojourn},
                   {"delivery", order.arrival + order.delivery}});
  };
  const auto each_pick = [](const Pick& pick) {
    return object({{"order", static_cast<double>(pick.order)},
                   {"place", pick.place},
                   {"pickStart", pick.start},
                   {"pickEnd", pick.end}});
  };
  return object({{"orders", array(events.orders, each_order)},
                 {"lines", array(events.picks, each_pick)},
                 {"depotPassages", array(events.depot_passages)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(simulation) {
  emscripten::function("simulate", exported<call_simulate>);
  emscripten::function("trace", exported<call_trace>);
}

}  // namespace milkrun::bindings
