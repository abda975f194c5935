#include <algorithm>

#include "milkrun/exact/lap_decay.hpp"
#include "milkrun/exact/mean_solver.hpp"
#include "milkrun/exact/solve.hpp"
#include "support.hpp"

using namespace milkrun;
using namespace milkrun::test;

namespace {

void check_same_means(const Result& actual, const Result& expected, double error,
                      double scale = 1) {
  for (const Policy policy : policies) {
    CHECK(actual[policy].sojourn == near(scale * expected[policy].sojourn, error));
    CHECK(actual[policy].delivery == near(scale * expected[policy].delivery, error));
    CHECK(actual[policy].item_wait == near(scale * expected[policy].item_wait, error));
  }
}

/// J for orders of exactly `lines` lines, zone by zone from antiderivatives of z^lines.
double naive_walk_saved(const Demand& demand, int lines) {
  const auto kernel = [&](long double d, int integrations) {
    const int power = lines + integrations;
    const long double sign = integrations == 1 ? -1 : 1;
    long double value = std::pow(d, power) + sign * std::pow(1 - d, power);
    for (int factor = lines + 1; factor <= power; ++factor) value /= factor;
    return value;
  };
  long double total = 0;
  const std::vector<Stretch>& zones = demand.stretches();
  for (std::size_t i = 0; i < zones.size(); ++i) {
    const long double a = zones[i].share;
    const long double within =
        a == 0 ? 0.5L : (kernel(a, 2) - kernel(0, 2) - a * kernel(0, 1)) / (a * a);
    total += zones[i].length * zones[i].length * within;
    long double gap = 0;
    for (std::size_t j = i + 1; j < zones.size(); gap += zones[j++].share) {
      const long double b = zones[j].share;
      long double mean = kernel(gap, 0);
      if (a > 0 && b > 0) {
        mean = (kernel(gap + a + b, 2) - kernel(gap + a, 2) - kernel(gap + b, 2) + kernel(gap, 2)) /
               (a * b);
      } else if (a + b > 0) {
        mean = (kernel(gap + a + b, 1) - kernel(gap, 1)) / (a + b);
      }
      total += zones[i].length * zones[j].length * mean;
    }
  }
  return static_cast<double>(total);
}

}  // namespace

TEST_CASE("J agrees with a naive sum over all pairs of zones") {
  for (const int zones : {1, 7, 300}) {
    for (const int lines : {1, 15, 200, 2000}) {
      Scenario scenario = warehouse();
      scenario.demand = Demand::zones(random_zones(zones, 1));
      scenario.order_size = OrderSize::constant(lines);
      const double error =
          MeanSolver(scenario).order().walk_saved - naive_walk_saved(scenario.demand, lines);
      CHECK(std::abs(error) < 1e-11);
    }
  }
}

TEST_CASE("unbounded and sharply peaked densities meet their closed forms") {
  // Beta(a, 1) has Π(u) = uᵃ, and Beta(1, a) is its mirror image.
  for (const double a : {0.5, 0.7, 25.0, 200.0}) {
    for (const int lines : {1, 15, 2000}) {
      Scenario scenario = warehouse();
      scenario.order_size = OrderSize::constant(lines);
      scenario.demand = Demand::beta(a, 1);
      CHECK(std::abs(MeanSolver(scenario).order().all_behind - 1 / (a * lines + 1)) < 1e-11);
      scenario.demand = Demand::beta(1, a);
      CHECK(std::abs(MeanSolver(scenario).order().all_ahead - 1 / (a * lines + 1)) < 1e-11);
    }
  }
}

TEST_CASE("a four times finer mesh changes nothing, at the edges of the supported range") {
  const std::vector<Demand> demands{
      Demand::beta(0.5, 200), Demand::beta(200, 200), Demand::profile({0, 0, 9, 0, 1e-9}),
      Demand::zones({{1, 0}, {1e-12, 1}, {2, 0}, {1, 1e-4}, {1e-300, 1}, {1, 0}})};
  const std::vector<OrderSize> laws{OrderSize::constant(1),
                                    OrderSize::shifted_poisson(16),
                                    OrderSize::shifted_poisson(2000),
                                    OrderSize::geometric(2.4),
                                    OrderSize::geometric(150),
                                    OrderSize::table({1, 60, 900, 2000}, {1, 1e-2, 1e-4, 1e-5})};
  for (const Demand& demand : demands) {
    for (const OrderSize& law : laws) {
      Scenario scenario = warehouse();
      scenario.demand = demand;
      scenario.order_size = law;
      const MeanSolver usual(scenario);
      const MeanSolver finer(scenario, std::min(law.layer_width(), 0.25) / 4);
      for (const double load : {0.0, 1e-300, 0.01, 0.6, 0.9999}) {
        for (const double route_time : {1e-6, 1e9}) {
          scenario.load = load;
          scenario.route_time = route_time;
          check_same_means(usual.solve(workload_of(scenario)), finer.solve(workload_of(scenario)),
                           1e-10);
        }
      }
    }
  }
}

TEST_CASE("the lap decay rate solves its equation from light to heavy traffic") {
  for (const double load : {1e-200, 1e-6, 0.3, 0.9, 0.951, 0.96}) {
    const double rate = lap_decay_rate(load);
    CHECK(load * std::expm1(rate) / rate == near(1, 1e-13));
  }
  const double idle = 0x1p-30;
  CHECK(lap_decay_rate(1 - idle) == near(2 * idle * (1 + idle / 3), 1e-14));
}

TEST_CASE("rotating the storage leaves the exhaustive sojourn unchanged") {
  Scenario scenario = warehouse(0.3);
  scenario.order_size = OrderSize::geometric(40);
  std::vector<Zone> zones = random_zones(2000, 2);
  scenario.demand = Demand::zones(zones);
  const Result before = solve(scenario);
  std::rotate(zones.begin(), zones.begin() + 777, zones.end());
  scenario.demand = Demand::zones(zones);
  CHECK(solve(scenario).exhaustive.sojourn == near(before.exhaustive.sojourn, 1e-11));
  CHECK(solve(scenario).exhaustive.delivery != near(before.exhaustive.delivery, 1e-6));
}

TEST_CASE("storage leaves the gated delivery unchanged") {
  Scenario scenario = warehouse();
  scenario.demand = Demand::beta(25, 1.5);
  CHECK(solve(scenario).gated.delivery == solve(warehouse()).gated.delivery);
}

TEST_CASE("splitting a zone changes nothing") {
  Scenario scenario = warehouse();
  scenario.demand = Demand::zones({{5, 12.5}, {15, 37.5}, {30, 30}, {49, 19.6}, {1, 0.4}});
  check_same_means(solve(scenario), solve(warehouse()), 1e-12);
}

TEST_CASE("scaling all times scales the result") {
  Scenario scenario = warehouse();
  scenario.route_time *= 1e-7;
  scenario.pick_time = scenario.pick_time.with_mean(5e-7);
  check_same_means(solve(scenario), solve(warehouse()), 1e-13, 1e-7);
}

TEST_CASE("a sweep over order sizes agrees with solving each") {
  const std::vector<double> sizes{300, 1, 15.5};
  const auto results = sweep(warehouse(), SweepParameter::order_size_at_equal_work, sizes);
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    Scenario scenario = warehouse();
    scenario.order_size = OrderSize::shifted_poisson(sizes[i]);
    scenario.pick_time = PickTime::exponential(75 / sizes[i]);
    check_same_means(results[i].value(), solve(scenario), 1e-11);
  }
}
