#include "milkrun/day/roster/best_roster.hpp"

#include "milkrun/day/roster/search.hpp"
#include "milkrun/day/tally.hpp"
#include "milkrun/model/checks.hpp"

namespace milkrun {
namespace {

/// A roster that fails its check is searched again, on the days of that check too.
constexpr int most_searches = 4;
/// A small history, or a few drawn days, are checked on several draws, up to this many lines.
constexpr double lines_per_check = 3e5;
constexpr double most_draws_per_check = 100;
constexpr double days_per_check = 50;

int draws_per_check(const Day& day, double lines_per_draw) {
  const double most = day.history ? most_draws_per_check : std::ceil(days_per_check / day.days);
  return static_cast<int>(std::clamp(lines_per_check / (lines_per_draw + 1), 1.0, most));
}

DayResult check(const Scenario& scenario, const Day& day, const Roster& roster, int first_draw,
                int draws, const Progress& progress) {
  Shift shift(scenario, day);
  Tally tally(day, roster);
  DayOrders orders;
  for (int draw = first_draw; draw < first_draw + draws; ++draw) {
    const std::unique_ptr<OrderStream> stream = days_of(scenario, day, draw);
    for (int index = 0; index < stream->days(); ++index) {
      stream->read(index, orders);
      tally.add(orders, shift.work(orders, roster, progress));
    }
  }
  return tally.result();
}

}  // namespace

RosterAdvice best_roster(const Scenario& scenario, const Day& day, double level,
                         const Progress& progress) {
  check_day(scenario, day);
  check_level({"level", "The share of orders"}, level);

  Trials trials(scenario, day, level, progress);
  const int draws = draws_per_check(day, trials.lines());
  std::optional<Roster> roster;
  for (int search = 1;; ++search) {
    const std::optional<int> pickers =
        trials.best_possible() >= level ? smallest_team(trials) : std::nullopt;
    if (!pickers) return {std::nullopt, trials.best_possible()};
    roster = lean_roster(trials, *pickers, roster);

    const int first_draw = 1 + (search - 1) * draws;
    const DayResult unseen = check(scenario, day, *roster, first_draw, draws, trials.progress());
    if (unseen.on_time.mean >= level || search == most_searches) {
      return {Staffing{*roster, unseen.on_time, unseen.staff_hours, *pickers},
              trials.best_possible()};
    }
    trials.add_draws(first_draw, draws);
  }
}

}  // namespace milkrun
