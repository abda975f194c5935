#include "milkrun/day/simulate_day.hpp"

#include "milkrun/day/shift.hpp"
#include "milkrun/day/tally.hpp"

namespace milkrun {

DayResult simulate_day(const Scenario& scenario, const Day& day, const Progress& progress) {
  check_day(scenario, day);
  const Roster roster = roster_of(scenario, day);

  const std::unique_ptr<OrderStream> stream = days_of(scenario, day, 0);
  Shift shift(scenario, day);
  Tally tally(day, roster);
  DayOrders orders;
  std::vector<double> deliveries(day.history ? day.history->arrivals.size() : 0);
  const double days = stream->days();
  for (int index = 0; index < stream->days(); ++index) {
    stream->read(index, orders);
    const Team& team = shift.work(orders, roster, progress.part(index / days, (index + 1) / days));
    tally.add(orders, team);
    for (std::size_t i = 0; i < orders.rows.size(); ++i) {
      deliveries[orders.rows[i]] = team.delivered()[i] - orders.orders[i].release;
    }
  }
  DayResult result = tally.result();
  result.deliveries = std::move(deliveries);
  return result;
}

}  // namespace milkrun
