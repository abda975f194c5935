#include <emscripten/bind.h>

#include "day_values.hpp"
#include "milkrun/day/judge/day_capacity.hpp"
#include "milkrun/day/judge/judge_day.hpp"
#include "milkrun/day/roster/best_roster.hpp"

namespace milkrun::bindings {
namespace {

val call_simulate_day(const Scenario& scenario, const val& options) {
  const Day day = read_day(options);
  return write(simulate_day(scenario, day, read_progress(options)), day);
}

val call_judge_day(const Scenario& scenario, const val& options) {
  const Day day = read_day(options);
  const Judgement judgement =
      judge_day(scenario, day, optional_number(options, "level"), read_progress(options));
  const auto each_day = [](const DayResult::WorkedDay& worked) {
    return object(
        {{"date", worked.date}, {"onTime", worked.on_time}, {"delivery", worked.delivery}});
  };
  return object({{"verdict", name_of(judgement.verdict, {"kept", "close", "missed"})},
                 {"fallsBehind", judgement.falls_behind},
                 {"worstDays", array(judgement.worst_days, each_day)},
                 {"figures", write(judgement.figures, day)}});
}

val call_day_capacity(const Scenario& scenario, const val& options) {
  const auto [rate, is_cut_short] = day_capacity(
      scenario, read_day(options), optional_number(options, "level"), read_progress(options));
  val written = object({{"ordersPerHour", or_null(rate)}});
  if (is_cut_short) written.set("isCutShort", true);
  return written;
}

val call_best_roster(const Scenario& scenario, const val& options) {
  const auto [staffing, best_possible, is_cut_short] = best_roster(
      scenario, read_day(options), optional_number(options, "level"), read_progress(options),
      options["allDay"].isTrue() ? RosterKind::all_day : RosterKind::by_hour);
  const val null = val::null();
  val written =
      object({{"roster",
               staffing ? array(staffing->roster, [](int pickers) { return val(pickers); }) : null},
              {"onTime", staffing ? write(staffing->on_time) : null},
              {"staffHours", staffing ? val(staffing->staff_hours) : null},
              {"pickers", staffing ? val(staffing->pickers) : null},
              {"bestPossible", best_possible}});
  if (staffing) written.set("delivery", write(staffing->delivery));
  if (is_cut_short) written.set("isCutShort", true);
  return written;
}

val call_route_time(const val& options) {
  return answer(
      [&] { return val(route_time(read_aisles(options["aisles"]), number(options, "speed"))); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(day) {
  emscripten::function("simulateDay", exported<call_simulate_day>);
  emscripten::function("judgeDay", exported<call_judge_day>);
  emscripten::function("dayCapacity", exported<call_day_capacity>);
  emscripten::function("bestRoster", exported<call_best_roster>);
  emscripten::function("routeTime", call_route_time);
}

}  // namespace milkrun::bindings
