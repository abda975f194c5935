#include "milkrun/model/description.hpp"
#include "milkrun/model/queue.hpp"
#include "support.hpp"

using namespace milkrun;
using namespace milkrun::test;

TEST_CASE("each order-size law agrees with sums over its own probabilities") {
  for (const OrderSize& law :
       {OrderSize::constant(1), OrderSize::constant(37), OrderSize::shifted_poisson(1),
        OrderSize::shifted_poisson(15), OrderSize::geometric(1), OrderSize::geometric(6.5),
        OrderSize::table({12, 1, 700, 12, 5}, {1, 8, 0.1, 1, 0})}) {
    const double z = 0.93;
    double total = 0;
    double pgf = 0;
    double slope = 0;
    double third_moment = 0;
    for (int k = 1; k <= law.largest(); ++k) {
      const double probability = law.probability(k);
      total += probability;
      pgf += probability * std::pow(z, k);
      slope += probability * k * std::pow(z, k - 1);
      third_moment += probability * k * (k - 1) * (k - 2);
    }
    CHECK(total == near(1, 1e-13));
    CHECK(law.pgf(z) == near(pgf, 1e-12));
    CHECK(law.pgf_slope(z) == near(slope, 1e-12));
    CHECK(law.factorial_moment(3) + 1 == near(third_moment + 1, 1e-10));
    CHECK(law.hit_chance(1e-30) == near(1e-30 * law.mean(), 1e-13));
  }
}

TEST_CASE("demand follows closed forms") {
  const Demand arcsine = Demand::beta(0.5, 0.5);
  const Demand valley = Demand::profile({3, 0, 3});
  for (const double place : {1e-6, 0.1, 0.37, 0.5}) {
    CHECK(arcsine.cdf(place) == near(std::asin(std::sqrt(place)) / std::acos(0.0), 1e-10));
    CHECK(valley.cdf(place) == near(2 * place * (1 - place), 1e-9));
    CHECK(valley.density(place) + 1 == near(3 - 4 * place, 1e-14));
  }
}

TEST_CASE("the density on a zone's edge is that of the zone ahead") {
  const Demand demand = Demand::zones({{0.1, 1}, {0.2, 0}, {0.7, 1}});
  CHECK(demand.density(0.1) == 0);
  CHECK(demand.density(0.3) == near(0.5 / 0.7, 1e-14));
}

TEST_CASE("a refusal names the field, the value and the rule") {
  CHECK_THROWS_WITH(PickTime::constant(-2), "Pick time must be above 0 (got −2 s).");
  CHECK_THROWS_WITH(Demand::zones({{1, 1}, {1, -0.5}}),
                    "The share of zone 2 must be at least 0 (got −0.5).");
  CHECK(refusal([] { Demand::zones({{1, 1}, {0, 1}}); }) == "invalid demand.zones.1.length");
  CHECK(refusal([] { OrderSize::geometric(NAN); }) == "invalid orderSize.mean");
  CHECK(refusal([] { OrderSize::constant(2001); }) == "too-large orderSize.mean");
  CHECK(refusal([] { stable_workload_of(warehouse(1)); }) == "overloaded load");
}

TEST_CASE("an overloaded scenario still has a description") {
  Scenario scenario = warehouse();
  scenario.load.reset();
  scenario.orders_per_hour = 144;
  scenario.pickers = 2;
  const Description description = describe(scenario);
  CHECK(description.load == near(1.5, 1e-14));
  CHECK(description.saturation_orders_per_hour == near(96, 1e-14));
  CHECK(description.fewest_pickers == 4);  // Three would be at a load of exactly 1.
  CHECK(description.workable_pickers == 4);
}

TEST_CASE("the names of release 0.1 still serve") {
  const Queue queue = queue_of(warehouse());
  CHECK(queue.mean_lap() == stable_queue_of(warehouse()).mean_lap());
}
