#pragma once

#include <vector>

#include "milkrun/model/demand.hpp"

namespace milkrun {

/// A corner of the route inside a cell, such as either end of an empty stretch.
struct Bend {
  std::size_t cell;
  /// How far into the cell it lies: as a part of the cell's demand, and along the route.
  double part;
  double walk;
};

/// The places at which an order may end, and the route as seen backwards from each of them.
struct OrderEndings {
  /// The demand in each cell, counted backwards. It is the same for all endings.
  std::vector<double> widths;
  /// The share of demand that each ending stands for.
  std::vector<double> chances;
  /// Ending by ending, the part of the route that lies in each cell.
  std::vector<double> walks;
  /// Ending by ending, in backward order.
  std::vector<std::vector<Bend>> bends;
};

OrderEndings ending_at_depot(const Demand& demand, double layer_width, int level);
OrderEndings endings_at_lines(const Demand& demand, double layer_width, int level);

}  // namespace milkrun
