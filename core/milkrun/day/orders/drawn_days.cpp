#include "milkrun/day/orders/line_draws.hpp"

namespace milkrun {
namespace {

/// Poisson orders, at a rate that follows the profile.
class DrawnDays : public OrderStream {
 public:
  DrawnDays(const Scenario& scenario, const Day& day, int draw)
      : day_(day),
        seeds_(day, draw),
        lines_(scenario, day, seeds_),
        sizes_(scenario.order_size),
        mean_orders_(orders_per_day(scenario, day)),
        profile_(profile_of(day)) {}

  [[nodiscard]] int days() const override { return static_cast<int>(day_.days); }

  void read(int index, DayOrders& into) override {
    Random random = seeds_.stream(index, Seeds::Purpose::arrivals);
    into.date = index;
    into.orders.clear();
    into.places.clear();
    // Counted in expected orders, arrivals have exponential gaps with mean 1 at any rate.
    double next = random.exponential();
    for (int hour = day_.opening_hours() - hours_per_day; hour < day_.opening_hours(); ++hour) {
      const int clock = (static_cast<int>(day_.opens) + hour + hours_per_day) % hours_per_day;
      const double expected = mean_orders_ * profile_[clock];
      for (; next < expected; next += random.exponential()) {
        const double release = std::max(0.0, hour_length * (hour + next / expected));
        into.orders.push_back(
            {release, 0, 0, static_cast<std::uint32_t>(sizes_.at(random.uniform()))});
      }
      next -= expected;
    }
    lines_.complete(into);
  }

 private:
  const Day& day_;
  Seeds seeds_;
  LineDraws lines_;
  SizeSampler sizes_;
  double mean_orders_;
  std::vector<double> profile_;
};

}  // namespace

std::unique_ptr<OrderStream> drawn_days(const Scenario& scenario, const Day& day, int draw) {
  return std::make_unique<DrawnDays>(scenario, day, draw);
}

}  // namespace milkrun
