#include "milkrun/distribution/offspring.hpp"

namespace milkrun {
namespace {

/// The reciprocal of a smaller square could overflow, and such picks are constant to all digits.
constexpr double negligible_cv = 1e-12;

}  // namespace

Offspring::Offspring(const Scenario& scenario, const Queue& queue)
    : order_size_(scenario.order_size),
      order_rate_(queue.order_rate()),
      pick_mean_(queue.pick),
      cv_square_(scenario.pick_time.cv() < negligible_cv ? 0
                                                         : std::pow(scenario.pick_time.cv(), 2)),
      cost_(0.5 + order_size_.products_per_call() / 16.0) {
  if (cv_square_ != 1) cost_ += cv_square_ == 0 ? 0.5 : 1.5;
}

}  // namespace milkrun
