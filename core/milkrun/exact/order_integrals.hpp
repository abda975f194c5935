#pragma once

#include <Eigen/Core>

#include "milkrun/exact/storage_weights.hpp"
#include "milkrun/model/order_size.hpp"

namespace milkrun {

/// What the means need of order size and storage together. None of it depends on load or times.
struct OrderIntegrals {
  OrderIntegrals(const OrderSize& order_size, const StorageWeights& storage)
      : pgf(storage.mesh.nodes().unaryExpr([&](double z) { return order_size.pgf(z); })),
        pgf_slope(
            storage.mesh.nodes().unaryExpr([&](double z) { return order_size.pgf_slope(z); })),
        reach(1 - (storage.mesh.weights() * pgf).sum()),
        all_ahead((storage.ahead * pgf).sum()),
        all_behind((storage.behind * pgf).sum()),
        walk_saved((storage.pairs * pgf).sum()),
        mean_place((storage.ahead * storage.mesh.nodes()).sum()) {}

  /// K̃ and K̃′ at the nodes of the mesh.
  Eigen::ArrayXd pgf;
  Eigen::ArrayXd pgf_slope;
  /// m = E[K/(K + 1)]: the share of demand that lies before an order's last line.
  double reach;
  /// ∫K̃(1 − Π): the chance that all of an order lies between a random place and the depot.
  double all_ahead;
  /// ∫K̃(Π): the part of the route that lies past an order's last line.
  double all_behind;
  /// J: the part of a full loop that is not needed to reach every line from a random place.
  double walk_saved;
  /// ∫(1 − Π): the mean place of a line.
  double mean_place;
};

}  // namespace milkrun
