#include "milkrun/model/description.hpp"

#include <algorithm>

#include "milkrun/model/workload.hpp"

namespace milkrun {
namespace {

constexpr int fewest_bars = 8;
constexpr int most_bars = 40;
constexpr double histogram_coverage = 0.999;
constexpr int curve_segments = 400;

std::vector<HistogramBar> histogram(const OrderSize& order_size) {
  int largest = 0;
  double covered = 0;
  while (covered < histogram_coverage) covered += order_size.probability(++largest);
  largest = std::max(largest, fewest_bars);

  const int width = (largest + most_bars - 1) / most_bars;
  std::vector<HistogramBar> bars;
  for (int from = 1; from <= largest; from += width) {
    HistogramBar& bar = bars.emplace_back(HistogramBar{from, from + width - 1, 0});
    for (int size = bar.from; size <= bar.to; ++size) {
      bar.probability += order_size.probability(size);
    }
  }
  return bars;
}

std::vector<DensityPoint> outline(const Demand& demand) {
  std::vector<DensityPoint> points;
  if (demand.shape() == Demand::Shape::curve) {
    // The density may be infinite at either end, so the ends show the value just inside.
    constexpr double inset = 0.5 / curve_segments;
    for (int i = 0; i <= curve_segments; ++i) {
      const double place = static_cast<double>(i) / curve_segments;
      points.push_back({place, demand.density(std::clamp(place, inset, 1 - inset))});
    }
    return points;
  }
  for (std::size_t i = 0; i < demand.stretches().size(); ++i) {
    const Stretch& stretch = demand.stretches()[i];
    for (const double place : {stretch.start, stretch.end()}) {
      points.push_back({std::min(place, 1.0), demand.density_in(i, place)});
    }
  }
  points.back().place = 1;
  return points;
}

}  // namespace

Description describe(const Scenario& scenario) {
  const Workload workload = workload_of(scenario);
  return {.load = workload.load,
          .orders_per_hour = workload.orders_per_hour,
          .saturation_orders_per_hour = saturation_orders_per_hour(scenario),
          .fewest_pickers = fewest_stable_pickers(scenario),
          .workable_pickers = fewest_workable_pickers(scenario),
          .mean_lines = workload.lines,
          .order_sizes = histogram(scenario.order_size),
          .density = outline(scenario.demand)};
}

}  // namespace milkrun
