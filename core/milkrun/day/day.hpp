// What describes a working day. docs/day.md has its rules.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <vector>

#include "milkrun/day/aisles.hpp"
#include "milkrun/model/scenario.hpp"

namespace milkrun {

inline constexpr int hours_per_day = 24;
inline constexpr double hour_length = 3600;
inline constexpr double day_length = hours_per_day * hour_length;

/// `batch` is a pick list on a tour that skips the aisles without picks.
enum class DayPolicy { exhaustive, gated, batch };

/// One list for the team, or a list for each picker that gets orders in turn or at random.
enum class Dispatch { shared, in_turn, random };

/// What a picker with an empty cart does.
enum class Idle { wait, walk };

/// Real orders, in any order of time.
struct History {
  /// Per order: seconds since 1970-01-01 00:00, as the clock on the wall read.
  std::vector<double> arrivals;
  /// Per order: its lines, a whole number.
  std::vector<double> sizes;
  /// Per line, order by order, from 0 to 1. Without them, they are drawn from the demand.
  std::optional<std::vector<double>> places{};
  /// If false, only the dates count, and times of day are drawn from the profile.
  bool is_timed = true;
  /// The dates of the openings, rising, in days since 1970. Without them, the arrivals tell.
  std::optional<std::vector<double>> working_days{};
};

/// Times are seconds. Counts are doubles, so that a fraction or NaN can be refused by name.
struct Day {
  DayPolicy policy;
  /// The deadline, from an order's release.
  double within;
  Dispatch dispatch = Dispatch::shared;
  /// In orders. Without it there is no limit.
  std::optional<double> cart{};
  /// Per lap.
  double setup_time = 0;
  /// Per delivered order.
  double unload_time = 0;
  Idle idle = Idle::wait;
  /// `batch` needs them.
  std::optional<Aisles> aisles{};
  /// Whole clock hours. A night shift has 22 and 30.
  double opens = 8;
  double closes = 16;
  /// Pickers for each opening hour. Without it, the scenario's pickers stay all day.
  std::optional<std::vector<double>> roster{};
  /// 24 relative weights, by clock hour. Without it, orders are even over the opening hours.
  std::optional<std::vector<double>> profile{};
  /// How many days to draw, if there is no history.
  double days = 100;
  double seed = 1;
  std::optional<History> history{};
  /// Multiplies the orders.
  double scale = 1;

  [[nodiscard]] int opening_hours() const { return static_cast<int>(closes - opens); }
  [[nodiscard]] bool never_closes() const { return opening_hours() == hours_per_day; }
  /// A scale that is worked out from two rates may miss 1 by rounding.
  [[nodiscard]] bool is_scaled() const { return std::abs(scale - 1) > 1e-9; }
  /// The opening hour in which an order is released; one at closing time counts to the last.
  [[nodiscard]] int hour_of(double release) const {
    return std::min(static_cast<int>(release / hour_length) % hours_per_day, opening_hours() - 1);
  }
};

/// Pickers on duty, for each opening hour.
using Roster = std::vector<int>;

/// Throws a `ScenarioError` for whatever is out of range, apart from the roster.
void check_day(const Scenario& scenario, const Day& day);

void check_depot_times(double setup_time, double unload_time);

/// Refuses drawn days with too many lines in all. The day must have been checked.
void check_days_to_draw(const Scenario& scenario, const Day& day);

/// The day's own roster or the scenario's team, checked. The day must have been checked.
Roster roster_of(const Scenario& scenario, const Day& day);

/// The share of orders in each clock hour.
std::vector<double> profile_of(const Day& day);

/// The mean number of orders on a drawn day.
double orders_per_day(const Scenario& scenario, const Day& day);

/// The mean number of lines that must be in memory at once: those of a drawn day, or of a history.
double lines_at_once(const Scenario& scenario, const Day& day);

}  // namespace milkrun
