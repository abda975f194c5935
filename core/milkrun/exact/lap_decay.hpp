#pragma once

namespace milkrun {

/// The rate γ > 0 at which extra work dies out under the exhaustive policy: in the long run each
/// lap inherits the part e^{−γ} from the lap before. It solves ρ·(e^γ − 1)/γ = 1, and is infinite
/// at load 0.
double lap_decay_rate(double load);

}  // namespace milkrun
