#include "milkrun/planning/load_search.hpp"

#include <algorithm>
#include <utility>

namespace milkrun {
namespace {

/// The time is endless there, so its slack is −1.
constexpr Sample saturation{1 - 1e-9, -1};
/// A few times the distance between doubles just below 1.
constexpr double load_rounding = 1e-15;
/// About as close as a rough percentile is to the fine one.
constexpr double approach_tolerance = 1e-3;
/// One at the rough answer, and one corrected by what the first showed.
constexpr int corrections = 2;

}  // namespace

LoadSearch::LoadSearch(TimeAt time_at, double within, double tolerance, const Point& kept,
                       const std::optional<Point>& missed)
    : time_at_(std::move(time_at)),
      within_(within),
      tolerance_(tolerance),
      kept_(kept),
      high_(missed ? sample_of(*missed) : saturation),
      earlier_(sample_of(kept)),
      latest_(high_) {}

// Times grow like 1/(1 − ρ), so the slack is close to a straight line in the load.
Sample LoadSearch::sample_of(const Point& point) const {
  return {point.load, within_ / point.time.time - 1};
}

// A percentile can jump over the band that is aimed at, by its own error.
bool LoadSearch::is_over() const {
  const double scale = std::min(high_.at, 1 - high_.at);
  return sample_of(kept_).value <= tolerance_ ||
         high_.at - kept_.load <= std::max(tolerance_ / 10 * scale, load_rounding);
}

double LoadSearch::visit(double load) {
  const Point point{load, time_at_(load)};
  earlier_ = std::exchange(latest_, sample_of(point));
  if (point.time.time <= within_) {
    kept_ = point;
  } else {
    high_ = latest_;
  }
  return latest_.value;
}

void LoadSearch::approach(const TimeAt& rough_time_at) {
  LoadSearch rough = *this;
  rough.time_at_ = rough_time_at;
  rough.tolerance_ = approach_tolerance;
  if (rough.is_over()) return;
  rough.finish();

  const double slope =
      (rough.latest_.value - rough.earlier_.value) / (rough.latest_.at - rough.earlier_.at);
  Sample from = rough.latest_;
  for (int step = 0; step < corrections && !is_over(); ++step) {
    const double load = from.at - (from.value - tolerance_ / 2) / slope;
    if (!(load > kept_.load && load < high_.at)) return;
    from = {load, visit(load)};
  }
}

LoadSearch::Point LoadSearch::finish() {
  if (is_over()) return kept_;
  // It aims at the middle of the band. Anywhere inside counts as 0, which ends the search at once.
  const auto miss = [&](double slack) {
    return slack >= 0 && slack <= tolerance_ ? 0 : slack - tolerance_ / 2;
  };
  find_root([&](double load) { return miss(visit(load)); },
            {kept_.load, miss(sample_of(kept_).value)}, {high_.at, miss(high_.value)},
            [&](Bracket) { return is_over(); });
  return kept_;
}

}  // namespace milkrun
