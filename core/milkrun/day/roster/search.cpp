// One more picker can make things worse: on a shared list, pickers bunch like buses. So halving an
// interval only suggests where to look, and every roster that is returned has been tried itself.
#include "milkrun/day/roster/search.hpp"

#include <algorithm>
#include <numeric>

namespace milkrun {
namespace {

/// With this share of orders late beyond the allowance, a team is short of hands, not unlucky.
constexpr double hopeless = 0.4;
/// After so many smaller teams in a row have missed, the next one is taken to miss too.
constexpr int most_misses = 24;
/// After this effort no more exchanges are tried: about a second in WebAssembly.
constexpr double exchange_effort = 1.6e7;

int hours_of(const Roster& roster) { return std::accumulate(roster.begin(), roster.end(), 0); }

/// A number above `low` and up to `high` that passes, while the one before it does not. It steps
/// out from `guess` in growing strides, and then halves.
template <class Test>
std::optional<int> first_passing(int low, int guess, int high, Test passes) {
  std::optional<int> best;
  int stride = std::max(1, guess / 24);
  for (int next = std::clamp(guess, low + 1, high); low < high; stride *= 2) {
    if (passes(next)) {
      best = next;
      high = next - 1;
      next = std::max(next - stride, (low + high + 1) / 2);
    } else {
      low = next;
      next = std::min(next + stride, best ? (low + high + 1) / 2 : high);
    }
    next = std::max(next, low + 1);
  }
  return best;
}

/// The smallest roster that keeps the promise on a way that starts at `roster`, and adds one
/// picker-hour after another where the need is furthest from met.
std::optional<Roster> grown(Trials& trials, Roster roster, int guess, int most_hours) {
  const std::vector<double> need = trials.need();
  // Square-root staffing: a small team needs relatively more slack, and even no work needs some.
  const auto slack = [&](std::size_t hour) {
    return (roster[hour] + 0.5 - need[hour]) / std::sqrt(need[hour] + 0.1);
  };
  const int first_hours = hours_of(roster);
  std::vector<Roster> way{roster};
  for (int hours = first_hours; hours < most_hours; ++hours) {
    std::size_t tightest = 0;
    for (std::size_t hour = 1; hour < roster.size(); ++hour) {
      if (roster[tightest] == input_limits::day_pickers ||
          (roster[hour] < input_limits::day_pickers && slack(hour) < slack(tightest)))
        tightest = hour;
    }
    ++roster[tightest];
    way.push_back(roster);
  }
  const auto keeps = [&](int hours) { return trials.of(way[hours - first_hours]).keeps_promise; };
  const std::optional<int> hours = first_passing(first_hours - 1, guess, most_hours, keeps);
  return hours ? std::optional(way[*hours - first_hours]) : std::nullopt;
}

/// Tries each of `hours` with `stride` pickers fewer, and takes the drops that hold, the least
/// harmful first. Returns the hours that held.
std::vector<std::size_t> drop_from(Trials& trials, Roster& roster,
                                   const std::vector<std::size_t>& hours, int stride) {
  const auto without = [&](std::size_t hour) {
    Roster fewer = roster;
    fewer[hour] -= stride;
    return fewer;
  };
  std::vector<std::pair<double, std::size_t>> drops;
  for (const std::size_t hour : hours) {
    if (roster[hour] <= stride) continue;
    const Trials::Outcome fewer = trials.of(without(hour));
    if (fewer.keeps_promise) drops.emplace_back(fewer.late, hour);
  }
  std::sort(drops.begin(), drops.end());
  std::vector<std::size_t> held;
  for (const auto& [late, hour] : drops) {
    if (!trials.of(without(hour)).keeps_promise) continue;
    roster = without(hour);
    held.push_back(hour);
  }
  return held;
}

/// Drops picker-hours until none can go. A large team loses several pickers at a time.
Roster trimmed(Trials& trials, Roster roster) {
  std::vector<std::size_t> all(roster.size());
  std::iota(all.begin(), all.end(), 0);
  for (int stride = 1 + *std::max_element(roster.begin(), roster.end()) / 32; stride > 0;) {
    const Roster before = roster;
    for (std::vector<std::size_t> hours = all; !hours.empty();)
      hours = drop_from(trials, roster, hours, stride);
    // Only single pickers are tried in every hour again, until a whole round drops none.
    if (stride > 1 || roster == before) stride /= 2;
  }
  return roster;
}

/// Adds one picker-hour and trims again. Nothing if that gives no leaner or safer roster.
std::optional<Roster> exchanged(Trials& trials, const Roster& roster) {
  std::vector<std::pair<double, Roster>> additions;
  for (std::size_t hour = 0; hour < roster.size() && trials.effort() < exchange_effort; ++hour) {
    Roster more = roster;
    if (++more[hour] > input_limits::day_pickers) continue;
    const Trials::Outcome outcome = trials.of(more);
    if (outcome.keeps_promise) additions.emplace_back(outcome.late, more);
  }
  std::sort(additions.begin(), additions.end());
  for (const auto& [late, more] : additions) {
    if (trials.effort() >= exchange_effort) break;
    Roster lean = trimmed(trials, more);
    const bool is_safer =
        hours_of(lean) == hours_of(roster) && trials.of(lean).late < trials.of(roster).late;
    if (hours_of(lean) < hours_of(roster) || is_safer) return lean;
  }
  return std::nullopt;
}

}  // namespace

std::optional<int> smallest_team(Trials& trials) {
  const std::vector<double> need = trials.need();
  const auto outcome = [&](int pickers) { return trials.of(Roster(need.size(), pickers)); };
  const double busiest =
      std::min<double>(*std::max_element(need.begin(), need.end()), input_limits::day_pickers);
  std::optional<int> team =
      first_passing(0, static_cast<int>(busiest) + 1, input_limits::day_pickers,
                    [&](int pickers) { return outcome(pickers).keeps_promise; });
  if (!team) return team;
  // Teams that miss may hide a smaller one that does not.
  for (int pickers = *team - 1; pickers > 0 && *team - pickers <= most_misses; --pickers) {
    const Trials::Outcome smaller = outcome(pickers);
    if (smaller.keeps_promise) team = pickers;
    if (smaller.late > trials.allowance() + hopeless) break;
  }
  return team;
}

Roster lean_roster(Trials& trials, int pickers, const std::optional<Roster>& earlier) {
  const std::vector<double> need = trials.need();
  const Roster all_day(need.size(), pickers);
  const int most_hours = hours_of(all_day);
  const Roster start =
      earlier && hours_of(*earlier) <= most_hours ? *earlier : Roster(need.size(), 1);
  // Guess that every hour needs pickers in the proportion that the busiest does.
  const double busiest = *std::max_element(need.begin(), need.end());
  const double busiest_hours =
      busiest > 0 ? std::accumulate(need.begin(), need.end(), 0.0) / busiest : 0;
  const int guess = earlier ? hours_of(start) + 1 : static_cast<int>(pickers * busiest_hours) + 1;

  // The search counts the roster's hours. Whoever goes off duty still finishes a lap, so a steadier
  // roster with more of those can be the cheaper one.
  const auto staff_hours = [&](const Roster& roster) { return trials.of(roster).staff_hours; };
  Roster roster = trimmed(trials, grown(trials, start, guess, most_hours).value_or(all_day));
  Roster best = roster;
  while (const auto next = exchanged(trials, roster)) {
    roster = *next;
    if (staff_hours(roster) < staff_hours(best)) best = roster;
  }
  return staff_hours(all_day) < staff_hours(best) ? trimmed(trials, all_day) : best;
}

}  // namespace milkrun
