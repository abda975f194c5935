#include "milkrun/distribution/distribution.hpp"

#include <complex>

#include "milkrun/exact/solve.hpp"
#include "milkrun/planning/best_layout.hpp"
#include "milkrun/planning/capacity.hpp"
#include "milkrun/simulation/sampled_times.hpp"
#include "milkrun/transforms/hit_chance.hpp"
#include "milkrun/transforms/lap_tail.hpp"
#include "milkrun/transforms/offspring.hpp"
#include "support.hpp"

using namespace milkrun;
using namespace milkrun::test;

namespace {

std::complex<double> slot(const ComplexQuad& z, int index) { return {z.re[index], z.im[index]}; }

/// Stands in for a transform that has overflowed.
class BrokenTransform : public Transform {
 public:
  BrokenTransform() : Transform(1) {}
  [[nodiscard]] double cost_growth() const override { return 0; }

 private:
  ComplexQuad on_grid(const ComplexQuad&, int) override { return NAN + ComplexQuad{}; }
};

}  // namespace

TEST_CASE("an inversion that gives no number is reported") {
  InvertedCdf cdf(warehouse(), std::make_unique<BrokenTransform>(), 1, 1e-4);
  Effort effort;
  CHECK_THROWS_AS(cdf.at(1, effort, {}), NumericalFailure);
}

TEST_CASE("a root search reports what keeps it from a root") {
  const auto line = [](double x) { return x - 1; };
  CHECK(find_root(line, {0, -1}, {3, 2}, 1e-12).high == near(1, 1e-12));
  CHECK_THROWS_AS(find_root(line, {2, 1}, {3, 2}, 1e-12), NumericalFailure);
  CHECK_THROWS_AS(find_root(line, {3, 2}, {0, -1}, 1e-12), NumericalFailure);
  CHECK_THROWS_AS(find_root([](double) { return NAN; }, {0, -1}, {3, 2}, 1e-12), NumericalFailure);
  const auto step = [](double x) { return x < 1e-20 ? -1.0 : 1.0; };
  CHECK(find_root(step, {0, -1}, {1e20, 1}, 1e-9).high == near(1e-20, 1e-9));
  CHECK_THROWS_AS(find_root(step, {0, -1}, {1, 1}, 0.0), NumericalFailure);
}

TEST_CASE("functions on quads agree with the standard library") {
  for (const double size : {0.1, 0.2, 3.0, 200.0}) {
    const ComplexQuad z{size * Quad{1, 0.01, 0.3, 0}, size * Quad{0, 1, -0.6, 0.5}};
    for (int i = 0; i < quad_size; ++i) {
      const std::complex<double> x = -slot(z, i);
      CHECK(std::abs(slot(expm1(-z), i) - (std::exp(x) - 1.0)) < 1e-12);
      CHECK(std::abs(slot(log1p(z), i) - std::log(1.0 - x)) < 1e-14);
      CHECK(std::abs(slot(exponential_moments(-z).early, i) - (std::exp(x) - 1.0 - x) / (x * x)) <
            1e-12);
      const auto [at_end, on_average] = exponential_rise(-z);
      CHECK(std::abs(slot(at_end, i) - (std::exp(x) - 1.0)) < 1e-12);
      CHECK(std::abs(slot(on_average, i) - (std::exp(x) - 1.0 - x) / x) < 1e-12);
    }
  }
  CHECK(expm1(1e-30 + ComplexQuad{}).re[0] == near(1e-30, 1e-15));
  CHECK(exponential_rise(1e-30 + ComplexQuad{}).on_average.re[0] == near(5e-31, 1e-15));
}

TEST_CASE("the closed-form tail agrees with summing the laps, where a geometric one does not") {
  const Scenario scenario = warehouse(0.999);
  const Offspring offspring(scenario, workload_of(scenario));
  const ComplexQuad start{Quad{} + 1e-4, Quad{} + 2e-4};
  ComplexQuad sum;
  for (ComplexQuad z = start; norm(z)[0] > 1e-40; z = offspring.of_time(offspring.of_pick(z)))
    sum += z;
  const ComplexQuad tail = LapTail(scenario, workload_of(scenario), Policy::gated).sum_from(start);
  CHECK(std::abs(slot(tail, 0) / slot(sum, 0) - 1.0) < 1e-4);
  CHECK(std::abs(slot(start, 0) / 0.001 / slot(sum, 0) - 1.0) > 1);
}

TEST_CASE("inverted cdfs agree with the simulator") {
  for (const Demand& demand : {Demand::zones(random_zones(5, 4)), Demand::beta(25, 0.7)}) {
    Scenario scenario = warehouse(0.5);
    scenario.demand = demand;
    scenario.route_time = 30;
    scenario.pick_time = PickTime::gamma(5, 0.7);
    scenario.order_size = OrderSize::table({1, 2, 6}, {3, 2, 1});
    for (const Policy policy : policies) {
      for (const Measure measure : measures) {
        const std::vector<double> levels{0.3, 0.6, 0.95};
        const auto values = Distribution(scenario, policy, measure).evaluate({}, levels);
        const SampledTimes simulated(scenario, {policy, 400'000, 1}, measure);
        CHECK(values.method == Distribution::Method::transform);
        for (std::size_t i = 0; i < levels.size(); ++i) {
          const Estimate share = simulated.share_within(values.quantiles[i]);
          CHECK(std::abs(share.mean - levels[i]) < 2 * share.half_width + values.error);
        }
      }
    }
  }
}

TEST_CASE("capacity is the rate at which the mean meets its target") {
  const double within = solve(warehouse(0.6)).exhaustive.delivery;
  const Capacity found = capacity(warehouse(), {Policy::exhaustive, Measure::delivery, within});
  CHECK(found.orders_per_hour.value() == near(0.6 * 48, 1e-9));
  CHECK(found.pickers.value() == 2);
}

TEST_CASE("a pick list finishes soonest with the busiest zones first") {
  for (const int count : {4, 12}) {
    Scenario scenario = warehouse();
    const std::vector<Zone> zones = random_zones(count, 5);
    scenario.demand = Demand::zones(zones);
    const Layout layout = best_layout(scenario, Policy::gated, Measure::sojourn);
    CHECK(layout.is_exact == (count <= 8));
    CHECK(std::is_sorted(layout.order.begin(), layout.order.end(), [&](int a, int b) {
      return zones[a].share / zones[a].length > zones[b].share / zones[b].length;
    }));
  }
}

TEST_CASE("the quick forms of a table's hit chance agree with its own formula") {
  for (const int lines : {12, 60, 721, 2000}) {
    std::vector<double> sizes;
    for (int size = lines; size > 0; size = size * 9 / 10) sizes.push_back(size);
    const OrderSize table = OrderSize::table(sizes, std::vector<double>(sizes.size(), 1));
    const HitChance quick(table);
    CHECK(quick.products() < table.products_per_call());
    // All over the unit disc, and ever closer to its rim and to z = 1.
    for (int step = 0; step < 400; ++step) {
      const Quad depth = std::pow(0.94, step) * Quad{1, 0.37, 0.02, 0.001};
      const Quad angle = std::pow(0.94, step) * Quad{3, -1.1, 0.6, -2.9};
      const ComplexQuad share = -expm1(ComplexQuad{-3 * depth, angle});
      const ComplexQuad exact = table.hit_chance(share);
      CHECK(largest(norm(quick(share) - exact) / norm(exact)) < 1e-18);
    }
  }
}

TEST_CASE("one call's bands share a work limit") {
  Effort effort(100);
  const std::array<int, 2> pieces{};
  CHECK(effort.allows(0, 50));
  CHECK_FALSE(effort.allows(0, 51));
  effort.charge(0, &pieces.front(), 60);
  effort.charge(0, &pieces.front(), 60);
  CHECK(effort.spent() == 60);
  CHECK(effort.allows(-1, 40));
  CHECK_FALSE(effort.allows(-1, 41));
  effort.charge(-1, &pieces.back(), 40);
  CHECK(effort.allows(-2, 25));
  CHECK_FALSE(effort.allows(-2, 26));
}
