#include "milkrun/day/orders/scaling.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "milkrun/day/day.hpp"

namespace milkrun {
namespace {

/// A wave's orders come this much faster than usual, and are as many as so many seconds usually
/// bring. Chance and time stamps in minutes make none.
constexpr double wave_density = 8;
constexpr double least_wave_seconds = 600;
/// Two will do if they come at one instant.
constexpr double least_wave_orders = 3;
/// Where no other day is left to borrow from, a repeat comes up to this long before or after.
constexpr double largest_shift = 240;

struct SplitDay {
  std::vector<Releases> waves;
  Releases singles;
};

/// In the clock hour of a typical order, so that hours without orders do not count.
double usual_gap(const Releases& day) {
  std::array<double, hours_per_day + 1> by_hour{};
  for (const Release& order : day) by_hour.at(static_cast<int>(order.time / hour_length)) += 1;
  const double squares = std::inner_product(by_hour.begin(), by_hour.end(), by_hour.begin(), 0.0);
  return hour_length * static_cast<double>(day.size()) / std::max(1.0, squares);
}

SplitDay split(const Releases& day) {
  const double gap = usual_gap(day);
  SplitDay parts;
  for (auto first = day.begin(); first != day.end();) {
    auto end = first + 1;
    while (end != day.end() && end->time - (end - 1)->time <= gap / wave_density) ++end;
    const double least = first->time == (end - 1)->time ? 2 : least_wave_orders;
    if (static_cast<double>(end - first) >= std::max(least, least_wave_seconds / gap)) {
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
  const auto [waves, singles] = split(days.read(index));
  Releases scaled;
  for (const Releases& wave : waves) add_wave(wave, scale, random, scaled);

  // Each source gives all that it has before the next is asked, so a busy day stays as busy.
  const int others = days.count - 1;
  const auto first_other = static_cast<int>(random.uniform() * others);
  double wanted = scale * static_cast<double>(singles.size());
  for (int source = 0; wanted > 0; ++source) {
    const bool is_other_day = source > 0 && source <= others;
    const int other = (index + 1 + (first_other + source) % std::max(1, others)) % days.count;
    const Releases orders = is_other_day ? split(days.read(other)).singles : singles;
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
