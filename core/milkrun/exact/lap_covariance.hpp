#pragma once

#include <Eigen/Core>

#include "milkrun/numerics/mesh.hpp"

namespace milkrun {

/// V(η) = Σ_{n≥0} [A(η+n)²/2 + Y(η+n)·A(η+n+1)] at the nodes: the covariance that two lines of one
/// order put into the lap times, summed over all earlier laps.
///
/// A and Y solve Z(x) = ∫_{x−1}^{x} [h + ρZ], where h is 1 (for A) or 1 − K̃ (for Y) on the first
/// lap and 0 elsewhere. `growth` is e^{ρη} and `pgf` is K̃, both at the nodes.
Eigen::ArrayXd lap_covariance(double load, const Mesh& mesh, const Eigen::ArrayXd& growth,
                              const Eigen::ArrayXd& pgf);

}  // namespace milkrun
