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

/// The pace is a cell's walk per weight. Within a zone it stays the same.
struct PaceChange {
  std::size_t after_cell;
  double fall;
};

/// A place at which an order may end, and the route as seen backwards from there.
struct OrderEnding {
  /// The share of demand that it stands for.
  double chance;
  /// The part of the route that lies in each cell.
  std::vector<double> walks{};
  /// The last one falls to 0.
  std::vector<PaceChange> pace_changes{};
  /// In backward order.
  std::vector<Bend> bends{};
};

struct OrderEndings {
  static constexpr double negligible_share = 1e-9;

  /// The demand in each cell, counted backwards. It is the same for all endings.
  std::vector<double> widths;
  std::vector<OrderEnding> each;

  /// Its demand, unless the cell is an empty stretch.
  [[nodiscard]] double weight(std::size_t cell) const {
    return widths[cell] < negligible_share ? 1 : widths[cell];
  }
};

OrderEndings ending_at_depot(const Demand& demand, double layer_width, int level);
OrderEndings endings_at_lines(const Demand& demand, double layer_width, int level);

}  // namespace milkrun
