#include "milkrun/planning/best_layout.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "milkrun/exact/solve.hpp"
#include "milkrun/planning/layout_cost.hpp"

namespace milkrun {
namespace {

using Order = std::vector<int>;

/// A smaller relative gain is a tie.
constexpr double tie = 1e-10;
/// The heuristic solves this many pieces of route in all: about half a second.
constexpr double search_budget = 4e4;

/// Keeps the cheapest order offered; on a tie, the earliest.
class Contest {
 public:
  Contest(std::function<double(const Order&)> cost, const Order& present, double margin)
      : cost_(std::move(cost)),
        margin_(margin),
        best_(present),
        lowest_(cost_(present)),
        highest_(lowest_) {}

  bool offer(const Order& order) {
    const double cost = cost_(order);
    highest_ = std::max(highest_, cost);
    if (cost >= lowest_ - margin_) return false;
    lowest_ = cost;
    best_ = order;
    return true;
  }

  [[nodiscard]] const Order& best() const { return best_; }
  [[nodiscard]] bool order_matters() const { return highest_ > lowest_ + margin_; }

 private:
  std::function<double(const Order&)> cost_;
  double margin_;
  Order best_;
  double lowest_;
  double highest_;
};

/// Busiest first, busiest last, and busiest in the middle.
void offer_by_density(const std::vector<Stretch>& zones, Contest& contest) {
  Order sorted = contest.best();
  std::stable_sort(sorted.begin(), sorted.end(), [&](int a, int b) {
    return zones[a].share / zones[a].length > zones[b].share / zones[b].length;
  });
  contest.offer(sorted);
  contest.offer({sorted.rbegin(), sorted.rend()});

  Order peaked;
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    peaked.insert(i % 2 == 0 ? peaked.end() : peaked.begin(), sorted[i]);
  }
  contest.offer(peaked);
}

/// Moves one zone at a time, far moves first, while that helps and `tries` last.
void improve_by_moves(Contest& contest, int tries, const Progress& progress) {
  int tried = 0;
  const auto count = static_cast<std::ptrdiff_t>(contest.best().size());
  for (bool has_improved = true; std::exchange(has_improved, false);) {
    for (std::ptrdiff_t distance = count - 1; distance > 0; --distance) {
      for (std::ptrdiff_t move = 0; move < 2 * (count - distance); ++move) {
        if (tried == tries) return;
        progress.report(static_cast<double>(tried++) / tries);
        Order order = contest.best();
        const auto first = order.begin() + move / 2;
        std::rotate(first, first + (move % 2 == 0 ? 1 : distance), first + distance + 1);
        has_improved = contest.offer(order) || has_improved;
      }
    }
  }
}

}  // namespace

Scenario with_zones_in(Scenario scenario, const std::vector<int>& order) {
  std::vector<Zone> zones;
  for (const int index : order) {
    const Stretch& zone = scenario.demand.stretches().at(index);
    zones.push_back({zone.length, zone.share});
  }
  scenario.demand = Demand::zones(zones);
  return scenario;
}

Layout best_layout(const Scenario& scenario, Policy policy, Measure measure,
                   const Progress& progress) {
  if (scenario.demand.shape() != Demand::Shape::steps) {
    throw ScenarioError(ScenarioError::Code::invalid, "demand.kind",
                        "Storage must consist of zones to be reordered (got a curve).");
  }
  const std::vector<Stretch>& zones = scenario.demand.stretches();
  const auto mean_of = [&](const Order& order) {
    return solve(with_zones_in(scenario, order))[policy][measure];
  };

  Order present(zones.size());
  std::iota(present.begin(), present.end(), 0);
  const double present_mean = solve(scenario)[policy][measure];
  if (!can_depend_on_layout(policy, measure)) {
    return {present, present_mean, present_mean, true, false};
  }

  const bool is_exact = zones.size() <= LayoutCost::max_zones;
  std::function<double(const Order&)> cost = mean_of;
  if (is_exact) {
    cost = [tables = LayoutCost(scenario, policy, measure)](const Order& order) {
      return tables.of(order);
    };
  }
  Contest contest(cost, present, tie * present_mean);
  if (is_exact) {
    for (Order order = present; std::next_permutation(order.begin(), order.end());)
      contest.offer(order);
  } else {
    offer_by_density(zones, contest);
    const double pieces = static_cast<double>(zones.size()) + 2 / scenario.order_size.layer_width();
    improve_by_moves(contest, static_cast<int>(search_budget / pieces), progress);
  }
  const double mean = contest.best() == present ? present_mean : mean_of(contest.best());
  return {contest.best(), mean, present_mean, is_exact, contest.order_matters()};
}

}  // namespace milkrun
