#pragma once

#include <Eigen/Core>

#include "milkrun/iteration/grid.hpp"
#include "milkrun/model/order_size.hpp"

namespace milkrun {

// The integrals over g in the paper's theorems on the sojourn and the delivery, in picks.
double same_order_sojourn(const Eigen::ArrayXXd& kernel, const Grid& grid,
                          const OrderSize& order_size, double load);
double same_order_delivery(const Eigen::ArrayXXd& kernel, const Grid& grid,
                           const OrderSize& order_size, double load);

}  // namespace milkrun
