#include "milkrun/simulation/samplers.hpp"

#include <cmath>

namespace milkrun {
namespace {

/// The area between Π and its polyline, per segment. It moves a mean by less than 1e-6 laps.
constexpr double area_tolerance = 1e-10;
/// No draw can land in less.
constexpr double negligible_share = 1e-17;

}  // namespace

SizeSampler::SizeSampler(const OrderSize& law) {
  double covered = 0;
  for (int size = 1; size < law.largest(); ++size) cdf_.push_back(covered += law.probability(size));
}

PlaceSampler::PlaceSampler(const Demand& demand) {
  for (const Stretch& stretch : demand.stretches()) add_segments(stretch, 0, 1);
  segments_.push_back({INFINITY, 1, 0});
  std::uint32_t segment = 0;
  for (std::size_t part = 0; part < guide_size; ++part) {
    while (segments_[segment + 1].share_before * guide_size <= static_cast<double>(part)) ++segment;
    first_segment_.push_back(segment);
  }
}

void PlaceSampler::add_segments(const Stretch& stretch, double from, double to) {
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
