#include "milkrun/transforms/order_endings.hpp"

#include <algorithm>
#include <cmath>

#include "milkrun/transforms/route_grid.hpp"

namespace milkrun {
namespace {

constexpr int corners_for_groups = 6;
constexpr int corners_for_bends = 20;
constexpr double negligible_share = OrderEndings::negligible_share;
/// Paces that differ by less, relative to their size, differ by rounding alone.
constexpr double same_pace = 1e-10;

/// Whenever a corner of the route crosses into another cell, a new group of endings begins. That
/// also crowds them just before an empty stretch, which is where large orders tend to end.
std::vector<double> ending_edges(const Demand& demand, const std::vector<double>& shares) {
  std::vector<double> edges{1};
  for (const RoutePoint& corner : route_corners(demand, corners_for_groups)) {
    for (const double share : shares) edges.push_back(std::fmod(corner.share + share, 1));
  }
  std::sort(edges.begin(), edges.end());
  const auto is_same = [](double a, double b) { return b - a < negligible_share; };
  edges.erase(std::unique(edges.begin(), edges.end(), is_same), edges.end());
  return edges;
}

std::vector<PaceChange> pace_changes(const OrderEndings& endings,
                                     const std::vector<double>& walks) {
  std::vector<PaceChange> changes;
  double pace = walks.front() / endings.weight(0);
  for (std::size_t next = 1; next <= walks.size(); ++next) {
    const double next_pace = next < walks.size() ? walks[next] / endings.weight(next) : 0;
    if (std::abs(pace - next_pace) <= same_pace * pace) continue;
    changes.push_back({next - 1, pace - next_pace});
    pace = next_pace;
  }
  return changes;
}

/// `edges` fall from the ending back over one loop, and may go below 0. `corners` rise from 0 to 1.
void add_ending(OrderEndings& endings, double chance, const std::vector<RoutePoint>& edges,
                const std::vector<RoutePoint>& corners) {
  OrderEnding& ending = endings.each.emplace_back(OrderEnding{chance});
  for (std::size_t i = 1; i < edges.size(); ++i)
    ending.walks.push_back(edges[i - 1].place - edges[i].place);
  ending.pace_changes = pace_changes(endings, ending.walks);

  std::size_t cell = 0;
  for (const double loops_back : {0, 1}) {
    for (std::size_t i = corners.size(); i-- > 0;) {
      const RoutePoint point{corners[i].place - loops_back, corners[i].share - loops_back};
      if (point.arc() <= edges.back().arc()) return;
      while (point.arc() <= edges[cell + 1].arc()) ++cell;
      if (point.arc() >= edges[cell].arc() || endings.widths[cell] < negligible_share) continue;
      const double part = (edges[cell].share - point.share) / endings.widths[cell];
      ending.bends.push_back({cell, part, edges[cell].place - point.place});
    }
  }
}

}  // namespace

OrderEndings ending_at_depot(const Demand& demand, double layer_width, int level) {
  std::vector<RoutePoint> edges = route_grid(demand, layer_width, LayerAt::start, level);
  std::reverse(edges.begin(), edges.end());
  OrderEndings endings;
  for (std::size_t i = 1; i < edges.size(); ++i) {
    endings.widths.push_back(std::max(0.0, edges[i - 1].share - edges[i].share));
  }
  add_ending(endings, 1, edges, stretch_edges(demand));
  return endings;
}

OrderEndings endings_at_lines(const Demand& demand, double layer_width, int level) {
  const std::vector<double> shares = graded_shares(layer_width, level);
  OrderEndings endings;
  for (std::size_t i = 1; i < shares.size(); ++i)
    endings.widths.push_back(shares[i] - shares[i - 1]);

  const std::vector<RoutePoint> corners = route_corners(demand, corners_for_bends);
  const std::vector<double> groups = ending_edges(demand, shares);
  std::vector<RoutePoint> edges(shares.size());
  for (std::size_t group = 1; group < groups.size(); ++group) {
    const double ending = (groups[group] + groups[group - 1]) / 2;
    for (std::size_t i = 0; i < shares.size(); ++i) {
      edges[i] = {place_at_share(demand, ending - shares[i]), ending - shares[i]};
    }
    add_ending(endings, groups[group] - groups[group - 1], edges, corners);
  }
  return endings;
}

}  // namespace milkrun
