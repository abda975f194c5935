#include "milkrun/model/demand.hpp"

#include <algorithm>
#include <limits>

#include "milkrun/model/checks.hpp"

namespace milkrun {
namespace {

/// Edges are sums of rounded lengths, so a place this close to one is meant to be on it.
constexpr double edge_tolerance = 1e-13;

/// `tilt` runs from −1 (the density falls to 0) through 0 (flat) to 1 (it rises from 0).
void append_stretch(std::vector<Stretch>& stretches, double length, double share, double tilt) {
  const double start = stretches.empty() ? 0 : stretches.back().end();
  const double before =
      stretches.empty() ? 0 : stretches.back().share_before + stretches.back().share;
  const auto rise = [&](double t) { return share * t * (1 + tilt * (t - 1)); };
  stretches.push_back({start, length, before, share, {rise, tilt == 0 ? 1 : 2}});
}

}  // namespace

Demand Demand::zones(const std::vector<Zone>& zones) {
  check_length({"demand.zones", "The number of zones"}, zones.size(), 1, max_parts);
  constexpr Field length_field{"demand.zones.#.length", "The length of zone #"};
  std::vector<double> lengths;
  std::vector<double> shares;
  for (const Zone& zone : zones) {
    lengths.push_back(check_positive(length_field.at(lengths.size()), zone.length));
    shares.push_back(zone.share);
  }
  lengths = normalised(lengths, length_field, {"demand.zones", "The zones' lengths"});
  shares = normalised(shares, {"demand.zones.#.share", "The share of zone #"},
                      {"demand.zones", "The zones' shares"});

  std::vector<Stretch> stretches;
  double peak = 0;
  for (std::size_t i = 0; i < zones.size(); ++i) {
    append_stretch(stretches, std::max(lengths[i], std::numeric_limits<double>::min()), shares[i],
                   0);
    peak = std::max(peak, shares[i] / stretches.back().length);
  }
  const auto density = [](const Stretch& zone, std::size_t, double) {
    return zone.share / zone.length;
  };
  return {std::move(stretches), density, Shape::steps, peak};
}

Demand Demand::profile(const std::vector<double>& heights) {
  check_length({"demand.heights", "The number of heights"}, heights.size(), 2, max_parts);
  std::vector<double> densities =
      normalised(heights, {"demand.heights.#", "Height #"}, {"demand.heights", "The heights"});
  const double length = 1 / static_cast<double>(heights.size() - 1);
  const double area = length * (1 - (densities.front() + densities.back()) / 2);
  for (double& density : densities) density /= area;

  std::vector<Stretch> stretches;
  for (std::size_t i = 0; i + 1 < densities.size(); ++i) {
    const double total = densities[i] + densities[i + 1];
    const double tilt = total > 0 ? (densities[i + 1] - densities[i]) / total : 0;
    append_stretch(stretches, length, length * total / 2, tilt);
  }
  const auto density = [densities](const Stretch& stretch, std::size_t i, double place) {
    return densities[i] + stretch.part_walked(place) * (densities[i + 1] - densities[i]);
  };
  const double peak = *std::max_element(densities.begin(), densities.end());
  return {std::move(stretches), density, Shape::polyline, peak};
}

std::size_t Demand::stretch_at(double place) const {
  const auto ahead = std::partition_point(
      stretches_.begin() + 1, stretches_.end(),
      [&](const Stretch& stretch) { return stretch.start <= place * (1 + edge_tolerance); });
  return static_cast<std::size_t>(ahead - stretches_.begin()) - 1;
}

double Demand::cdf(double place) const {
  if (place <= 0) return 0;
  if (place >= 1) return 1;
  const Stretch& stretch = stretches_[stretch_at(place)];
  return std::clamp(stretch.cdf(stretch.part_walked(place)), 0.0, 1.0);
}

}  // namespace milkrun
