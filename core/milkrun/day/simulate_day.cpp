#include "milkrun/day/simulate_day.hpp"

#include "milkrun/day/shift.hpp"
#include "milkrun/day/tally.hpp"

namespace milkrun {

DayResult simulate_day(const Scenario& scenario, const Day& day, const Progress& progress) {
  check_day(scenario, day);
  check_days_to_draw(scenario, day);
  const Roster roster = roster_of(scenario, day);

  const std::unique_ptr<OrderStream> stream =
      day.history ? replayed_days(scenario, day, 0)
                  : drawn_days(scenario, day, 0, static_cast<int>(day.days));
  Shift shift(scenario, day);
  Tally tally(day, roster);
  DayOrders orders;
  std::vector<double> deliveries(day.history && !day.is_scaled() ? day.history->sizes.size() : 0);
  const double size = stream->size();
  for (int index = 0; index < stream->size(); ++index) {
    stream->read(index, orders);
    const Team& team = shift.work(orders, roster, progress.part(index / size, (index + 1) / size));
    tally.add(orders, team);
    if (deliveries.empty()) continue;
    for (std::size_t i = 0; i < orders.rows.size(); ++i) {
      deliveries[orders.rows[i]] = team.delivered()[i] - orders.orders[i].release;
    }
  }
  DayResult result = tally.result();
  result.deliveries = std::move(deliveries);
  return result;
}

}  // namespace milkrun
