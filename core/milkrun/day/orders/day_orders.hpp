#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "milkrun/day/day.hpp"

namespace milkrun {

/// An index into a day's orders.
using OrderId = std::uint32_t;

/// The orders of one working day, by true arrival. They do not depend on the team, and are the
/// same under every policy, which only decides how much of them is filled in.
struct DayOrders {
  struct Order {
    /// Seconds after opening.
    double release;
    /// The time of all its picks.
    double work;
    std::uint32_t first_line;
    std::uint32_t lines;
  };

  /// Of the opening, in days since 1970. Drawn days count from 0.
  int date = 0;
  std::vector<Order> orders;
  /// Per line, unless the policy is `gated`.
  std::vector<double> places;
  /// Per line, if the policy is `exhaustive`.
  std::vector<double> pick_times;
  /// Per order, a uniform number for `random` dispatch.
  std::vector<double> lots;
  /// Per order of a history, its index there.
  std::span<const std::uint32_t> rows;

  [[nodiscard]] std::span<const double> places_of(OrderId order) const {
    return {places.data() + orders[order].first_line, orders[order].lines};
  }
};

/// A run of working days.
class OrderStream {
 public:
  virtual ~OrderStream() = default;

  [[nodiscard]] virtual int days() const = 0;
  /// Any day, in any order and as often as wanted.
  virtual void read(int index, DayOrders& into) = 0;
};

/// Both refer to `day`, which must be checked. Each `draw` has other random numbers for one seed.
std::unique_ptr<OrderStream> drawn_days(const Scenario& scenario, const Day& day, int draw);
std::unique_ptr<OrderStream> replayed_days(const Scenario& scenario, const Day& day, int draw);

inline std::unique_ptr<OrderStream> days_of(const Scenario& scenario, const Day& day, int draw) {
  return day.history ? replayed_days(scenario, day, draw) : drawn_days(scenario, day, draw);
}

}  // namespace milkrun
