#include "milkrun/day/orders/scaling.hpp"

#include <algorithm>
#include <cmath>

namespace milkrun {
namespace {

/// A wave's orders come this much faster than the day's mean, and are at least so many, and as
/// many as so many seconds bring on average. Chance and time stamps in minutes make none.
constexpr double wave_density = 8;
constexpr double least_wave_orders = 5;
constexpr double least_wave_seconds = 600;
/// Where no other day is left to borrow from, a repeat comes up to this long before or after.
constexpr double largest_shift = 240;

struct SplitDay {
  std::vector<Releases> waves;
  Releases singles;
};

SplitDay split(const Releases& day, double length) {
  const double mean_gap = length / static_cast<double>(day.size());
  const double least_orders = std::max(least_wave_orders, least_wave_seconds / mean_gap);
  SplitDay parts;
  for (auto first = day.begin(); first != day.end();) {
    auto end = first + 1;
    while (end != day.end() && end->time - (end - 1)->time <= mean_gap / wave_density) ++end;
    if (static_cast<double>(end - first) >= least_orders) {
      parts.waves.emplace_back(first, end);
    } else {
      parts.singles.insert(parts.singles.end(), first, end);
    }
    first = end;
  }
  return parts;
}

/// Evenly, so that the wave's size is off by less than one order.
void add_wave(const Releases& wave, double scale, Random& random, Releases& into) {
  double due = random.uniform();
  for (const Release& order : wave) {
    due += scale;
    into.insert(into.end(), static_cast<std::size_t>(due), order);
    due -= std::floor(due);
  }
}

}  // namespace

Releases scaled_day(const RealDays& days, int index, double scale, Random& random) {
  const auto [waves, singles] = split(days.read(index), days.length);
  Releases scaled;
  for (const Releases& wave : waves) add_wave(wave, scale, random, scaled);

  // Each source gives all that it has before the next is asked, so a busy day stays as busy.
  const int others = days.count - 1;
  const auto first_other = static_cast<int>(random.uniform() * others);
  double wanted = scale * static_cast<double>(singles.size());
  for (int source = 0; wanted > 0; ++source) {
    const bool is_other_day = source > 0 && source <= others;
    const Releases orders =
        is_other_day
            ? split(days.read((index + 1 + (first_other + source) % others) % days.count),
                    days.length)
                  .singles
            : singles;
    const auto size = static_cast<double>(orders.size());
    for (Release order : orders) {
      const bool is_taken = random.uniform() * size < wanted;
      if (source > others) {
        // Mirrored at the opening and at closing time.
        const double shifted = std::abs(order.time + largest_shift * (2 * random.uniform() - 1));
        order.time = days.length - std::abs(days.length - shifted);
      }
      if (is_taken) scaled.push_back(order);
    }
    wanted -= size;
  }
  std::stable_sort(scaled.begin(), scaled.end(),
                   [](const Release& a, const Release& b) { return a.time < b.time; });
  return scaled;
}

}  // namespace milkrun
