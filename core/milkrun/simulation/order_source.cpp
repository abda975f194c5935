#include "milkrun/simulation/order_source.hpp"

#include <algorithm>

#include "milkrun/model/workload.hpp"

namespace milkrun {
namespace {

/// The area between Π and its polyline, per segment. It moves a mean by less than 1e-6 laps.
constexpr double area_tolerance = 1e-10;
/// Variation below this cannot show in any run, and would strain the gamma sampler.
constexpr double negligible_cv = 1e-6;
/// No draw can land in less.
constexpr double negligible_share = 1e-17;

}  // namespace

OrderSource::OrderSource(const Scenario& scenario, std::uint64_t seed)
    : random_(seed),
      mean_gap_(1 / workload_of(scenario).order_rate()),
      pick_(scenario.pick_time),
      pick_varies_(pick_.cv() > negligible_cv) {
  if (pick_varies_) {
    const double square = pick_.cv() * pick_.cv();
    gamma_ = std::gamma_distribution<double>(1 / square, pick_.mean() * square);
  }

  double covered = 0;
  for (int size = 1; size < scenario.order_size.largest(); ++size) {
    size_cdf_.push_back(covered += scenario.order_size.probability(size));
  }

  for (const Stretch& stretch : scenario.demand.stretches()) add_segments(stretch, 0, 1);
  segments_.push_back({INFINITY, 1, 0});
  std::uint32_t segment = 0;
  for (std::size_t part = 0; part < guide_size; ++part) {
    while (segments_[segment + 1].share_before * guide_size <= static_cast<double>(part)) ++segment;
    first_segment_.push_back(segment);
  }
}

int OrderSource::order_size() {
  const auto found = std::upper_bound(size_cdf_.begin(), size_cdf_.end(), random_.uniform());
  return 1 + static_cast<int>(found - size_cdf_.begin());
}

void OrderSource::add_segments(const Stretch& stretch, double from, double to) {
  const double before = stretch.cdf(from);
  const double share = stretch.cdf(to) - before;
  const double length = (to - from) * stretch.length;
  const auto bulge = [&](double part) {
    return std::abs(stretch.cdf(std::lerp(from, to, part)) - before - part * share);
  };
  if (std::max(bulge(0.3), bulge(0.7)) * length > area_tolerance) {
    add_segments(stretch, from, (from + to) / 2);
    add_segments(stretch, (from + to) / 2, to);
  } else if (share > negligible_share) {
    segments_.push_back({before, stretch.start + from * stretch.length, length / share});
  }
}

}  // namespace milkrun
