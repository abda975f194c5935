#include "milkrun/planning/levers.hpp"

#include "milkrun/distribution/distribution.hpp"
#include "milkrun/exact/solve.hpp"
#include "milkrun/planning/best_layout.hpp"

namespace milkrun {
namespace {

using Obstacle = LeverEffect::Obstacle;

/// A time with a tenth taken off. Dividing last keeps round times round.
double shortened(double time) { return time * 9 / 10; }

std::optional<Obstacle> reorder_zones(LeverEffect& effect, Measure measure,
                                      const Progress& progress) {
  const Demand& demand = effect.scenario.demand;
  if (!can_depend_on_layout(effect.policy, measure)) return Obstacle::no_difference;
  if (demand.shape() != Demand::Shape::steps || demand.stretches().size() == 1) {
    return Obstacle::no_zones;
  }
  if (!workload_of(effect.scenario).is_stable()) return Obstacle::overloaded;

  const Layout best = best_layout(effect.scenario, effect.policy, measure, progress);
  effect.is_heuristic = !best.is_exact;
  if (!best.order_matters) return Obstacle::no_difference;
  if (best.mean == best.present_mean) return Obstacle::already_best;
  effect.zone_order = best.order;
  effect.scenario = with_zones_in(effect.scenario, best.order);
  return {};
}

}  // namespace

LeverEffect pull_lever(const Scenario& scenario, Policy policy, Measure measure, Lever lever,
                       const Progress& progress) {
  const Scenario by_rate = at_rate(scenario, workload_of(scenario).orders_per_hour);
  LeverEffect effect{scenario, policy};
  try {
    switch (lever) {
      case Lever::policy:
        effect.policy = policy == Policy::gated ? Policy::exhaustive : Policy::gated;
        break;
      case Lever::layout:
        effect.obstacle = reorder_zones(effect, measure, progress);
        break;
      case Lever::pickers:
        effect.scenario = vary(by_rate, SweepParameter::pickers, scenario.pickers + 1);
        break;
      case Lever::route_time:
        effect.scenario =
            vary(scenario, SweepParameter::route_time, shortened(scenario.route_time));
        break;
      case Lever::pick_time:
        effect.scenario =
            vary(by_rate, SweepParameter::pick_time, shortened(scenario.pick_time.mean()));
        break;
    }
  } catch (const ScenarioError&) {
    effect.obstacle = Obstacle::out_of_range;
  }
  return effect;
}

LeverEffect try_lever(const Scenario& scenario, const Target& target, Lever lever,
                      const Progress& progress, RecentStorage* recent) {
  check_target(target);
  LeverEffect effect =
      pull_lever(scenario, target.policy, target.measure, lever, progress.part(0, 0.5));
  if (effect.obstacle || !workload_of(effect.scenario).is_stable()) return effect;

  effect.time = target.level ? Distribution(effect.scenario, effect.policy, target.measure,
                                            target.tolerance, recent)
                                   .percentile(*target.level, progress.part(0.5, 1))
                                   .time
                             : solve(effect.scenario, recent)[effect.policy][target.measure];
  return effect;
}

}  // namespace milkrun
