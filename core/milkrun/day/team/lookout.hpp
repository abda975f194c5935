#pragma once

#include <cmath>
#include <vector>

#include "milkrun/day/team/lap.hpp"
#include "milkrun/numerics/simd.hpp"

namespace milkrun {

/// The legs of the pickers whom an order could join. Each new order on a shared list looks at all
/// of them, so they lie two by two, to be read without a branch.
class Lookout {
 public:
  struct Sighting {
    /// −1 for nobody.
    int picker;
    double place;
  };

  void reset(int pickers) { pairs_.assign(pickers / 2 + 1, {}); }

  /// The picker's leg is asked for when it is next needed.
  void watch(int picker) { set(picker, {0, 0, 0, -INFINITY}); }
  void ignore(int picker) { set(picker, {INFINITY, INFINITY, 0, INFINITY}); }

  /// Of the first `pickers`, the one who is furthest on but short of `limit`; of equals the first.
  template <class LegOf>
  Sighting furthest_before(double limit, int pickers, double now, double loop_time, LegOf leg_of) {
    Sighting best{-1, -1};
    for (int first = 0; first < pickers; first += 2) {
      const Legs& legs = pairs_[first / 2];
      // Whoever has reached the limit is out, however much further they are by now.
      const auto is_outdated = (legs.end <= now) & (legs.to < limit);
      if (any(is_outdated)) {
        for (const int slot : {0, 1}) {
          if (is_outdated[slot] != 0) set(first + slot, leg_of(first + slot));
        }
      }
      Pair place = (now - legs.origin) / loop_time;
      place = legs.to < place ? legs.to : place;
      place = place < legs.from ? legs.from : place;
      if (!any((place < limit) & (place > best.place))) continue;
      for (const int slot : {0, 1}) {
        if (first + slot < pickers && place[slot] < limit && place[slot] > best.place) {
          best = {first + slot, place[slot]};
        }
      }
    }
    return best;
  }

 private:
  /// Two of `Leg`. Those of nobody lie at infinity.
  struct Legs {
    Pair from{INFINITY, INFINITY};
    Pair to{INFINITY, INFINITY};
    Pair origin{};
    Pair end{INFINITY, INFINITY};
  };

  template <class Mask>
  static bool any(Mask mask) {
    return (mask[0] | mask[1]) != 0;
  }

  void set(int picker, const Leg& leg) {
    Legs& legs = pairs_[picker / 2];
    const int slot = picker % 2;
    legs.from[slot] = leg.from;
    legs.to[slot] = leg.to;
    legs.origin[slot] = leg.origin;
    legs.end[slot] = leg.end;
  }

  std::vector<Legs> pairs_;
};

}  // namespace milkrun
