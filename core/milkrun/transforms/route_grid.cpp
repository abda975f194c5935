#include "milkrun/transforms/route_grid.hpp"

#include <algorithm>
#include <cmath>

#include "milkrun/numerics/root.hpp"

namespace milkrun {
namespace {

constexpr int most_corners = 14;
constexpr int curve_samples = 64;
constexpr double widest_cell = 0.2;
constexpr double cell_growth = 1.8;
/// Points closer than this along the curve are one.
constexpr double negligible_arc = 1e-9;

/// The point at which place_weight·place + share reaches `target`.
RoutePoint point_where(const Demand& demand, double place_weight, double target) {
  const std::vector<Stretch>& stretches = demand.stretches();
  const Stretch& stretch = *std::prev(std::partition_point(
      stretches.begin() + 1, stretches.end(),
      [&](const Stretch& each) { return place_weight * each.start + each.share_before < target; }));
  const auto excess = [&](double walked) {
    const double gap =
        place_weight * (stretch.start + walked * stretch.length) + stretch.cdf(walked) - target;
    return std::abs(gap) < 1e-15 ? 0 : gap;
  };
  const Sample low{0, excess(0)};
  const Sample high{1, excess(1)};
  double walked = low.value >= 0 ? 0 : 1;
  if (low.value < 0 && high.value > 0) walked = find_root(excess, low, high, 1e-13).low;
  return {stretch.start + walked * stretch.length, stretch.cdf(walked)};
}

std::vector<double> halved(const std::vector<double>& edges, int level) {
  const int parts = 1 << level;
  std::vector<double> fine;
  for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
    for (int part = 0; part < parts; ++part) {
      fine.push_back(std::lerp(edges[i], edges[i + 1], static_cast<double>(part) / parts));
    }
  }
  fine.push_back(edges.back());
  return fine;
}

/// Equal arcs of a jagged route hold unequal demand, which would spoil the extrapolation.
void equalise_shares(const Demand& demand, std::size_t parts, std::vector<RoutePoint>& edges) {
  for (std::size_t first = 0; first + parts < edges.size(); first += parts) {
    const double step =
        (edges[first + parts].share - edges[first].share) / static_cast<double>(parts);
    for (std::size_t i = 1; i < parts && step > negligible_arc; ++i) {
      edges[first + i] = point_where(demand, 0, edges[first].share + static_cast<double>(i) * step);
    }
  }
}

/// Where the curve may bend: on the edges of its stretches, and anywhere inside a curved one.
std::vector<RoutePoint> possible_corners(const Demand& demand) {
  std::vector<RoutePoint> points;
  for (const Stretch& stretch : demand.stretches()) {
    const bool is_straight = demand.shape() == Demand::Shape::steps;
    const int samples =
        is_straight ? 1 : 1 + static_cast<int>(curve_samples * (stretch.length + stretch.share));
    for (int i = 0; i < samples; ++i) {
      const double walked = static_cast<double>(i) / samples;
      points.push_back({stretch.start + walked * stretch.length, stretch.cdf(walked)});
    }
  }
  return points;
}

/// A few zones keep all their corners. Many are a rough curve, of which only the outline counts.
double negligible_area(const Demand& demand) {
  if (demand.shape() != Demand::Shape::steps) return 1e-3;
  return demand.stretches().size() <= 2 * static_cast<std::size_t>(most_corners) ? 1e-12 : 3e-3;
}

}  // namespace

double place_at_share(const Demand& demand, double share) {
  const double loops = std::floor(share);
  return loops + point_where(demand, 0, share - loops).place;
}

std::vector<RoutePoint> stretch_edges(const Demand& demand) {
  if (demand.shape() == Demand::Shape::curve) return {};
  std::vector<RoutePoint> edges;
  for (const Stretch& stretch : demand.stretches())
    edges.push_back({stretch.start, stretch.share_before});
  return edges;
}

// Each round adds the point that spans the largest triangle with its two neighbours so far.
std::vector<RoutePoint> route_corners(const Demand& demand, int most) {
  const std::vector<RoutePoint> candidates = possible_corners(demand);
  std::vector<RoutePoint> corners{{0, 0}, {1, 1}};
  for (int round = 0; round < most; ++round) {
    double largest = negligible_area(demand);
    RoutePoint best{};
    std::size_t best_slot = 0;
    std::size_t next = 1;
    for (const RoutePoint& point : candidates) {
      while (next + 1 < corners.size() && corners[next].arc() < point.arc()) ++next;
      const RoutePoint& from = corners[next - 1];
      const RoutePoint& to = corners[next];
      const double area = std::abs((to.place - from.place) * (point.share - from.share) -
                                   (to.share - from.share) * (point.place - from.place));
      if (area <= largest) continue;
      largest = area;
      best = point;
      best_slot = next;
    }
    if (best_slot == 0) break;
    corners.insert(corners.begin() + static_cast<std::ptrdiff_t>(best_slot), best);
  }
  return corners;
}

std::vector<double> graded_shares(double layer_width, int level) {
  std::vector<double> edges{1};
  double width = std::min(layer_width / 6, widest_cell);
  while (edges.back() > 1.4 * width) {
    edges.push_back(edges.back() - width);
    width = std::min(cell_growth * width, widest_cell);
  }
  edges.push_back(0);
  std::reverse(edges.begin(), edges.end());
  return halved(edges, level);
}

std::vector<RoutePoint> route_grid(const Demand& demand, double layer_width, LayerAt layer,
                                   int level) {
  std::vector<double> arcs;
  for (const RoutePoint& corner : route_corners(demand, most_corners)) arcs.push_back(corner.arc());
  const std::vector<double> shares = graded_shares(layer_width, 0);
  for (std::size_t i = 1; i + 1 < shares.size(); ++i) {
    arcs.push_back(point_where(demand, 0, layer == LayerAt::end ? shares[i] : 1 - shares[i]).arc());
  }
  std::sort(arcs.begin(), arcs.end());
  const auto is_same = [](double a, double b) { return b - a < negligible_arc; };
  arcs.erase(std::unique(arcs.begin(), arcs.end(), is_same), arcs.end());
  arcs.back() = 2;

  std::vector<RoutePoint> edges;
  for (const double arc : halved(arcs, level)) edges.push_back(point_where(demand, 1, arc));
  if (stretch_edges(demand).size() > most_corners + 1) equalise_shares(demand, 1U << level, edges);
  return edges;
}

}  // namespace milkrun
