#include "milkrun/planning/layout_cost.hpp"

#include <algorithm>

#include "milkrun/numerics/gauss.hpp"

namespace milkrun {
namespace {

/// Narrower than this, a range of demand is a point.
constexpr double point_width = 1e-13;

/// Averages of a function that is held on a mesh.
struct Averager {
  const Mesh& mesh;
  Eigen::ArrayXd values;

  /// Over [from, to], with a weight that runs linearly between the two given.
  [[nodiscard]] double over(double from, double to, double weight_from = 1,
                            double weight_to = 1) const {
    if (to - from < point_width)
      return mesh.interpolate(values, from) * (weight_from + weight_to) / 2;
    double sum = 0;
    for (std::size_t panel = 0; panel + 1 < mesh.edges().size(); ++panel) {
      const double low = std::max(from, mesh.edges()[panel]);
      const double high = std::min(to, mesh.edges()[panel + 1]);
      if (low >= high) continue;
      for (const auto [part, weight] : gauss_rule()) {
        const double at = std::lerp(low, high, part);
        const double tilt = std::lerp(weight_from, weight_to, (at - from) / (to - from));
        sum += (high - low) * weight * tilt * mesh.interpolate(values, at);
      }
    }
    return sum / (to - from);
  }

  /// At from + U + V, where U and V are uniform over the two widths. Their sum has a trapezoid
  /// for its density.
  [[nodiscard]] double over_sum(double from, double first_width, double second_width) const {
    const auto [narrow, wide] = std::minmax(first_width, second_width);
    const double sloping = wide > 0 ? narrow / wide : 0;
    return sloping * over(from, from + narrow, 0, 1) +
           (1 - sloping) * over(from + narrow, from + wide) +
           sloping * over(from + wide, from + wide + narrow, 1, 0);
  }
};

double share_of(const std::vector<Stretch>& zones, unsigned chosen) {
  double share = 0;
  for (std::size_t i = 0; i < zones.size(); ++i) share += (chosen >> i & 1U) * zones[i].share;
  return share;
}

}  // namespace

LayoutCost::LayoutCost(const Scenario& scenario, Policy policy, Measure measure)
    : zones_(scenario.demand.stretches().size()), terms_((zones_ * zones_) << zones_) {
  const bool is_gated = policy == Policy::gated;
  const std::vector<Stretch>& zones = scenario.demand.stretches();
  const Workload workload = workload_of(scenario);
  const MeanSolver solver(scenario);
  const Mesh& mesh = solver.storage().mesh;
  const bool uses_pgf = measure == Measure::sojourn;
  const Averager average{
      mesh, uses_pgf ? solver.order().pgf : delivery_by_position(workload, mesh, solver.order())};

  const auto term = [&](int first, int second, double others) {
    const Stretch& a = zones[first];
    const Stretch& b = zones[second];
    if (first == second) {
      if (is_gated) return -workload.route_time * a.length * average.over(others, others + a.share);
      return uses_pgf
                 ? 0
                 : (1 - workload.load) * a.length * average.over(1 - others - a.share, 1 - others);
    }
    if (is_gated || !uses_pgf) return 0.0;
    const double saved = average.over_sum(others, a.share, b.share) +
                         average.over_sum(1 - others - a.share - b.share, a.share, b.share);
    return -workload.route_time * (1 - workload.load) * a.length * b.length * saved;
  };

  const int count = static_cast<int>(zones_);
  for (int first = 0; first < count; ++first) {
    for (int second = first; second < count; ++second) {
      for (unsigned others = 0; others < 1U << zones_; ++others) {
        if ((others & (1U << first | 1U << second)) != 0) continue;
        terms_[slot(first, second, others)] = terms_[slot(second, first, others)] =
            term(first, second, share_of(zones, others));
      }
    }
  }
}

double LayoutCost::of(const std::vector<int>& order) const {
  double cost = 0;
  unsigned before = 0;
  for (std::size_t i = 0; i < zones_; before |= 1U << order[i++]) {
    cost += terms_[slot(order[i], order[i], before)];
    unsigned between = 0;
    for (std::size_t j = i + 1; j < zones_; between |= 1U << order[j++]) {
      cost += terms_[slot(order[i], order[j], between)];
    }
  }
  return cost;
}

}  // namespace milkrun
