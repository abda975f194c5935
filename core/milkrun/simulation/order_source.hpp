#pragma once

#include <cstdint>
#include <vector>

#include "milkrun/model/scenario.hpp"
#include "milkrun/simulation/random.hpp"

namespace milkrun {

struct Line {
  /// Π(place). It is uniform whatever the storage, which keeps the calendar's buckets even.
  double share;
  double place;
  double pick_time;
  std::uint32_t order;
};

/// Draws orders. All of an order is drawn at its arrival, so one seed gives the same orders under
/// both policies.
class OrderSource {
 public:
  OrderSource(const Scenario& scenario, std::uint64_t seed);

  /// Infinite at load 0.
  double time_to_next_order() { return mean_gap_ * random_.exponential(); }
  int order_size();

  Line line(std::uint32_t order) {
    const double share = random_.uniform();
    return {share, place_at(share), pick_time(), order};
  }

 private:
  /// The route against demand, as a polyline.
  struct Segment {
    double share_before;
    double start;
    double length_per_share;
  };

  void add_segments(const Stretch& stretch, double from, double to);

  [[nodiscard]] double place_at(double share) const {
    std::size_t i = first_segment_[static_cast<std::size_t>(share * guide_size)];
    while (segments_[i + 1].share_before <= share) ++i;
    return segments_[i].start + (share - segments_[i].share_before) * segments_[i].length_per_share;
  }

  double pick_time() {
    if (pick_.cv() == 1) return pick_.mean() * random_.exponential();
    return pick_varies_ ? random_.draw(gamma_) : pick_.mean();
  }

  static constexpr std::size_t guide_size = 4096;

  Random random_;
  double mean_gap_;
  PickTime pick_;
  bool pick_varies_;
  std::gamma_distribution<double> gamma_;
  std::vector<double> size_cdf_;
  std::vector<Segment> segments_;
  /// Where to start looking for each of `guide_size` equal parts of the demand.
  std::vector<std::uint32_t> first_segment_;
};

}  // namespace milkrun
