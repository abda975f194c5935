#include "milkrun/day/roster/trials.hpp"

#include <numeric>

#include "milkrun/day/day_ratio.hpp"

namespace milkrun {
namespace {

constexpr double most_kept_bytes = 80e6;
/// The search cannot tell how many trials are left, so each counts for this share of the rest.
constexpr double trial_share = 0.03;

double bytes_of(const DayOrders& day) {
  return static_cast<double>(day.orders.size() * sizeof(DayOrders::Order) +
                             (day.places.size() + day.pick_times.size() + day.lots.size()) *
                                 sizeof(double));
}

}  // namespace

Trials::Trials(const Scenario& scenario, const Day& day, double level, Progress progress)
    : scenario_(scenario),
      day_(day),
      level_(level),
      progress_(std::move(progress)),
      shift_(scenario, day),
      seconds_by_hour_(day.opening_hours()) {
  add_draws(0, 1);
}

void Trials::add_draws(int first, int count) {
  known_.clear();
  for (int draw = first; draw < first + count; ++draw) {
    OrderStream& stream = *streams_.emplace_back(days_of(scenario_, day_, draw));
    for (int index = 0; index < stream.days(); ++index) {
      progress_.report_alive();
      stream.read(index, spare_);
      TrialDay& trial = days_.emplace_back(TrialDay{&stream, index, nullptr, draw == 0, 0, 0});
      survey(spare_, trial);
      kept_bytes_ += bytes_of(spare_);
      if (kept_bytes_ <= most_kept_bytes) trial.kept = std::make_unique<DayOrders>(spare_);
    }
  }
}

void Trials::survey(const DayOrders& day, TrialDay& trial) {
  Route route(scenario_, day_);
  // Without a limit, a cart takes what comes during a lap, and the walk costs next to nothing.
  const double lap_share = (day_.setup_time + scenario_.route_time) / day_.cart.value_or(INFINITY);
  for (OrderId id = 0; id < day.orders.size(); ++id) {
    const DayOrders::Order& order = day.orders[id];
    const double alone = day_.setup_time + route.walk_time(day, {&id, 1}) + order.work;
    if (is_on_time(alone, day_.within)) ++on_time_alone_;
    seconds_by_hour_[day_.hour_of(order.release)] += order.work + day_.unload_time + lap_share;
    trial.lines += order.lines;
  }
  trial.orders = static_cast<double>(day.orders.size());
  orders_ += trial.orders;
  if (!trial.is_of_first_draw) return;
  first_orders_ += trial.orders;
  first_lines_ += trial.lines;
}

std::vector<double> Trials::need() const {
  std::vector<double> pickers = seconds_by_hour_;
  for (double& each : pickers) each /= hour_length * static_cast<double>(days_.size());
  return pickers;
}

Trials::Outcome Trials::of(const Roster& roster) {
  const auto found = known_.find(roster);
  return found != known_.end() ? found->second : known_[roster] = run(roster);
}

Trials::Loss Trials::work(TrialDay& trial, const Roster& roster) {
  if (!trial.kept) trial.stream->read(trial.index, spare_);
  const DayOrders& day = trial.kept ? *trial.kept : spare_;
  const Team& team = shift_.work(day, roster, progress());
  const std::vector<double>& delivered = team.delivered();
  int late = 0;
  for (std::size_t i = 0; i < delivered.size(); ++i) {
    late += is_on_time(delivered[i] - day.orders[i].release, day_.within) ? 0 : 1;
  }
  effort_ += day_.policy == DayPolicy::exhaustive ? trial.lines + 2 * trial.orders
                                                  : trial.lines / 4 + trial.orders;
  return {static_cast<double>(late), team.timesheet().extra};
}

Trials::Outcome Trials::run(const Roster& roster) {
  progress_ = progress_.part(trial_share, 1);

  // Rounding must not refuse a share that is just the level.
  const double allowed = allowance() + 1e-12;
  DayRatio ratio;
  std::vector<double> late_by_day;
  double late = 0;
  double first_late = 0;
  double orders = 0;
  double extra_time = 0;
  for (TrialDay& trial : days_) {
    const auto [own, extra] = work(trial, roster);
    late_by_day.push_back(own);
    extra_time += extra;
    ratio.add(own, trial.orders);
    late += own;
    orders += trial.orders;
    if (trial.is_of_first_draw) first_late += own;
    if (late > allowed * orders_ || first_late > allowed * first_orders_)
      return {false, late / orders};
  }

  // Drawn days are a sample, so the whole interval must keep the promise, as far as there is room
  // for that. A history is all there is.
  const auto [share, half_width] = ratio.estimate(0);
  const double room = std::max(0.0, best_possible() - level_) / 2;
  const double margin = day_.history ? 0 : std::min(half_width.value_or(0), room);
  if (share + margin > allowed) return {false, share};

  // With the hardest days first, a roster that misses shows it sooner.
  for (std::size_t i = 0; i < days_.size(); ++i) days_[i].late = late_by_day[i];
  std::stable_sort(days_.begin(), days_.end(),
                   [](const TrialDay& a, const TrialDay& b) { return a.late > b.late; });
  const double extra_hours = extra_time / hour_length / static_cast<double>(days_.size());
  return {true, share, std::accumulate(roster.begin(), roster.end(), extra_hours)};
}

}  // namespace milkrun
