#include "milkrun/distribution/lap_tail.hpp"

#include "milkrun/exact/lap_decay.hpp"
#include "milkrun/numerics/complex_functions.hpp"

namespace milkrun {
namespace {

/// Below this load the laps die out at once, and the series could overflow.
constexpr double negligible_load = 1e-12;

}  // namespace

// Far from its source the exponent is z = ζ + a₂ζ² + a₃ζ³ + …, where ζ shrinks by q each lap.
// A lap is fed by the lap before (gated), or by a sliding window of one lap (exhaustive). The term
// ζʲ of that input is `window_j`/ρ times its present value.
LapTail::LapTail(const Scenario& scenario, const Queue& queue, Policy policy) {
  const double load = queue.load;
  if (load < negligible_load) return;
  const bool is_gated = policy == Policy::gated;
  const double q = is_gated ? load : std::exp(-lap_decay_rate(load));
  const double window_2 = is_gated ? 1 / q : (1 + 1 / q) / 2;
  const double window_3 = is_gated ? 1 / (q * q) : (1 + 1 / q + 1 / (q * q)) / 3;

  // In units of one pick: 1 − B̃(z) = z − b₂z² + b₃z³ and (1 − K̃(1 − y))/E[K] = y − k₂y² + k₃y³.
  const double cv_square = std::pow(scenario.pick_time.cv(), 2);
  const double b2 = (1 + cv_square) / 2;
  const double b3 = b2 * (1 + 2 * cv_square) / 3;
  const double k2 = queue.companions / 2;
  const double k3 = scenario.order_size.factorial_moment(3) / (6 * queue.lines);

  const double a2 = (window_2 * b2 + k2 / load) / (window_2 - 1);
  const double a3 =
      (2 * k2 * window_2 * (a2 - b2) / load - k3 / (load * load) - window_3 * (b3 - 2 * b2 * a2)) /
      (window_3 - 1);

  // The sum over laps, as s₁z + s₂z² + s₃z³.
  const double s1 = 1 / (1 - q);
  const double s2 = -a2 * q * s1 / (1 + q);
  const double s3 = -2 * a2 * s2 - a3 * q * (1 + q) * s1 / (1 + q + q * q);

  const double scale = -1.5 * s3 / s2;
  slope_ = s1;
  if (!(scale > 0) || std::isinf(scale)) return;
  log_scale_ = scale * queue.pick;
  log_weight_ = -2 * s2 / (scale * log_scale_);
  slope_ = s1 + 2 * s2 / scale;
}

Complex LapTail::sum_from(const Complex& z) const {
  return log_weight_ * log1p(log_scale_ * z) + slope_ * z;
}

TailWatch::TailWatch(const Queue& queue, const Complex& omega, double tolerance, int max_laps)
    : route_time_(queue.route_time),
      max_laps_(max_laps),
      allowed_square_(norm(omega) * std::pow(tolerance / (1 - queue.load), 2)) {}

bool TailWatch::has_settled(int laps, const Complex& estimate, const Complex& exponent,
                            const Lanes& damping) {
  const Lanes change = norm(estimate - last_estimate_);
  const Lanes size = norm(exponent);
  bool settled = true;
  for (int lane = 0; lane < lane_count && settled; ++lane) {
    // The error shrinks at least as fast as the exponent's square, so the changes still to come
    // form a geometric series. They matter only as far as the transform has not yet died out.
    const double shrink = std::min(size[lane] / last_size_[lane], 1 - 1e-6);
    const double factor = std::exp(-route_time_ * damping[lane]) / (1 - shrink);
    settled = size[lane] == 0 || change[lane] * factor * factor <= allowed_square_[lane];
  }
  last_estimate_ = estimate;
  last_size_ = size;
  next_check_ = std::min(laps + 1 + laps / 3, max_laps_);
  return settled || laps >= max_laps_;
}

}  // namespace milkrun
