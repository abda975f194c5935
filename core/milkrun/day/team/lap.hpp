#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace milkrun {

/// A line to pick.
struct Stop {
  double place;
  double pick_time;
};

/// Where a picker is, for as long as that follows from the clock: on the way from one stop to the
/// next, or picking there.
struct Leg {
  double from = 0;
  double to = 1;
  /// When the picker would have left the depot, had there been no picks.
  double origin = 0;
  /// When the pick at `to` is done.
  double end = INFINITY;

  [[nodiscard]] double place_at(double time, double loop_time) const {
    return std::clamp((time - origin) / loop_time, from, to);
  }
};

/// A lap on sight. Its end follows from the sum of its picks, so stops are passed, and put in
/// order, only when somebody asks where the picker is.
class Lap {
 public:
  /// The walk begins at `time`.
  void start(double time) {
    origin_ = time;
    passed_ = 0;
    stops_.clear();
    ordered_ = 0;
  }

  /// It must not lie behind the picker.
  void add(const Stop& stop) { stops_.push_back(stop); }

  /// `time` must never go back. Once a leg leads to `limit` or beyond, no later one is looked for.
  Leg leg_at(double time, double loop_time, double limit) {
    for (; ordered_ < stops_.size(); ++ordered_) rise(ordered_, stops_[ordered_]);
    while (!stops_.empty()) {
      const Stop next = stops_.front();
      const double end = origin_ + next.place * loop_time + next.pick_time;
      if (end > time || next.place >= limit) return {passed_, next.place, origin_, end};
      origin_ += next.pick_time;
      passed_ = next.place;
      remove_first();
    }
    return {passed_, 1, origin_, INFINITY};
  }

 private:
  // A binary heap by place. The standard one branches at each level, on a coin toss.
  void rise(std::size_t hole, Stop stop) {
    for (; hole > 0 && stop.place < stops_[(hole - 1) / 2].place; hole = (hole - 1) / 2) {
      stops_[hole] = stops_[(hole - 1) / 2];
    }
    stops_[hole] = stop;
  }

  void remove_first() {
    Stop* const heap = stops_.data();
    const std::size_t last = --ordered_;
    std::size_t hole = 0;
    for (std::size_t child = 1; child < last; child = 2 * hole + 1) {
      child += static_cast<std::size_t>(heap[child + 1].place < heap[child].place);
      heap[hole] = heap[child];
      hole = child;
    }
    rise(hole, heap[last]);
    stops_.pop_back();
  }

  double origin_ = 0;
  /// The place of the last pick.
  double passed_ = 0;
  /// The first `ordered_` form the heap.
  std::vector<Stop> stops_;
  std::size_t ordered_ = 0;
};

}  // namespace milkrun
