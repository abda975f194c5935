// The API tests hold the three methods against each other at length. These runs are short, and
// put the same code under the sanitizers.
#include <set>

#include "milkrun/exact/limits.hpp"
#include "milkrun/exact/solve.hpp"
#include "milkrun/exact/spread.hpp"
#include "milkrun/exact/work_response.hpp"
#include "milkrun/iteration/iterate.hpp"
#include "milkrun/simulation/simulate.hpp"
#include "milkrun/simulation/trace.hpp"
#include "support.hpp"

using namespace milkrun;
using namespace milkrun::test;

TEST_CASE("one unit of work grows to 1/(1 − ρ) in all") {
  CHECK(WorkResponse(0.1).total(0.4).back() == near(1 / 0.9, 1e-14));
  CHECK(WorkResponse(0.7).total(0.5).front() == near(std::exp(0.35), 1e-15));
}

TEST_CASE("with uniform demand the spread is linear in the way since the picker passed") {
  Scenario scenario = warehouse(0.9);
  scenario.demand = Demand::uniform();
  const auto rows = spread(scenario, {0.9, 0.2, 0.5}, {0.3});
  // Ways of 0.4, 0.1 and 0.8.
  CHECK((rows[2][0] - rows[0][0]) / 0.4 == near((rows[0][0] - rows[1][0]) / 0.3, 1e-10));
}

TEST_CASE("the calendar gives lines back in the order of a sorted set") {
  Calendar calendar;
  std::array<std::multiset<double>, 2> laps;
  Random random(1);
  for (int step = 0; step < 20'000; ++step) {
    if (random.uniform() < (step < 10'000 ? 0.6 : 0.4)) {
      const double share = random.uniform();
      const bool is_next = random.uniform() < 0.5;
      calendar.add({share, share, 1, 0}, is_next ? Calendar::Lap::next : Calendar::Lap::current);
      laps.at(is_next ? 1 : 0).insert(share);
    } else if (const Line* line = calendar.first()) {
      REQUIRE(line->share == *laps[0].begin());
      laps[0].erase(laps[0].begin());
      calendar.remove_first();
    } else {
      REQUIRE(laps[0].empty());
      std::swap(laps[0], laps[1]);
      calendar.start_next_lap();
    }
  }
  CHECK(calendar.size() == laps[0].size() + laps[1].size());
}

TEST_CASE("grid and simulation agree with the exact means on every shape of demand") {
  for (const Demand& demand :
       {Demand::zones(random_zones(9, 3)), Demand::beta(0.5, 3), Demand::profile({0, 0, 2, 1})}) {
    Scenario scenario = warehouse(0.5);
    scenario.demand = demand;
    scenario.route_time = 40;
    scenario.pick_time = PickTime::gamma(5, 1.5);
    scenario.order_size = OrderSize::geometric(3);
    const Result exact = solve(scenario);
    CHECK(iterate(scenario, 200, 1e-6).sojourn == near(exact.exhaustive.sojourn, 0.01));
    CHECK(limits(scenario).light.gated.delivery == near(15 + 1.5 * 40, 1e-14));
    for (const Policy policy : policies) {
      const Estimate delivery = simulate(scenario, {policy, 50'000, 1}).delivery;
      CHECK(std::abs(delivery.mean - exact[policy].delivery) < 2 * delivery.half_width);
      CHECK(trace(scenario, {policy, 30, 1}).orders.back().number == 29);
    }
  }
}

TEST_CASE("the simulator refuses more waiting lines than it can hold") {
  Scenario scenario = warehouse();
  scenario.route_time = 1e9;
  CHECK(refusal([&] { simulate(scenario, {Policy::gated, 100, 1}); }) == "too-large load");
}
