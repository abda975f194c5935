#pragma once

#include <vector>

#include "milkrun/model/demand.hpp"

namespace milkrun {

/// A point of the curve that the route traces through distance and demand. Following that curve
/// treats an empty stretch and a sharp peak alike.
struct RoutePoint {
  double place;
  double share;

  [[nodiscard]] double arc() const { return place + share; }
};

/// The place where the cumulative demand reaches `share`. Whole loops count on beyond 0 and 1.
double place_at_share(const Demand& demand, double share);

/// Where zones, or the straight parts of a profile, begin. A smooth curve has none.
std::vector<RoutePoint> stretch_edges(const Demand& demand);

/// Both ends, and at most `most` points in between at which the curve bends hardest.
std::vector<RoutePoint> route_corners(const Demand& demand, int most);

/// Edges from 0 to 1 that crowd towards 1, where K̃ has its layer, with each cell halved `level`
/// times.
std::vector<double> graded_shares(double layer_width, int level);

enum class LayerAt { start, end };

/// Edges along the route, on its corners and crowding towards the layer.
std::vector<RoutePoint> route_grid(const Demand& demand, double layer_width, LayerAt layer,
                                   int level);

}  // namespace milkrun
