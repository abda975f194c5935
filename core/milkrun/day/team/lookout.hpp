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

  void reset(int pickers) {
    pairs_.assign(pickers / 2 + 1, {});
    outdated_.resize(pickers + 2);
  }

  /// The picker's leg is asked for when it is next needed.
  void watch(int picker) { set(picker, {0, 0, 0, -INFINITY}); }
  void ignore(int picker) { set(picker, {INFINITY, INFINITY, 0, INFINITY}); }

  /// Of the first `pickers`, the one who is furthest on but short of `limit`; of equals the first.
  template <class LegOf>
  Sighting furthest_before(double limit, int pickers, double now, double loop_time, LegOf leg_of) {
    const int pairs = (pickers + 1) / 2;
    // Whoever has reached the limit is out, however much further they are by now.
    int count = 0;
    for (int pair = 0; pair < pairs; ++pair) {
      const auto is_outdated = (pairs_[pair].end <= now) & (pairs_[pair].to < limit);
      outdated_[count] = 2 * pair;
      count -= static_cast<int>(is_outdated[0]);  // true is −1
      outdated_[count] = 2 * pair + 1;
      count -= static_cast<int>(is_outdated[1]);
    }
    for (int i = 0; i < count; ++i) set(outdated_[i], leg_of(outdated_[i]));

    // The best of the even numbers, and of the odd ones.
    Pair best{-1, -1};
    Pair best_place{-1, -1};
    Pair number{0, 1};
    for (int pair = 0; pair < pairs; ++pair, number += 2) {
      const Legs& legs = pairs_[pair];
      Pair place = (now - legs.origin) / loop_time;
      place = legs.to < place ? legs.to : place;
      place = place < legs.from ? legs.from : place;
      const auto is_better =
          (place < limit) & (place > best_place) & (number < static_cast<double>(pickers));
      best = is_better ? number : best;
      best_place = is_better ? place : best_place;
    }
    const bool is_odd =
        best_place[1] > best_place[0] || (best_place[1] == best_place[0] && best[1] < best[0]);
    return is_odd ? Sighting{static_cast<int>(best[1]), best_place[1]}
                  : Sighting{static_cast<int>(best[0]), best_place[0]};
  }

 private:
  /// Two of `Leg`. Those of nobody lie at infinity.
  struct Legs {
    Pair from{INFINITY, INFINITY};
    Pair to{INFINITY, INFINITY};
    Pair origin{};
    Pair end{INFINITY, INFINITY};
  };

  void set(int picker, const Leg& leg) {
    Legs& legs = pairs_[picker / 2];
    const int slot = picker % 2;
    legs.from[slot] = leg.from;
    legs.to[slot] = leg.to;
    legs.origin[slot] = leg.origin;
    legs.end[slot] = leg.end;
  }

  std::vector<Legs> pairs_;
  /// Room for the numbers of those whose leg is over.
  std::vector<int> outdated_;
};

}  // namespace milkrun
