#pragma once

#include <functional>
#include <optional>

#include "milkrun/distribution/distribution.hpp"
#include "milkrun/numerics/root.hpp"

namespace milkrun {

/// Finds the highest load at which a time stays within a limit.
class LoadSearch {
 public:
  using Time = Distribution::Percentile;
  using TimeAt = std::function<Time(double load)>;

  struct Point {
    double load;
    Time time;
  };

  /// The search ends on a time that lies under `within` by at most `tolerance` of itself. It looks
  /// above `kept`, and below `missed` if that is known.
  LoadSearch(TimeAt time_at, double within, double tolerance, const Point& kept,
             const std::optional<Point>& missed);

  /// Gets close with a cheaper function, so that `finish` has little or nothing left to do.
  void approach(const TimeAt& rough_time_at);

  Point finish();

 private:
  [[nodiscard]] Sample sample_of(const Point& point) const;
  [[nodiscard]] bool is_over() const;
  /// Moves one end of the bracket to `load`, and returns the slack there.
  double visit(double load);

  TimeAt time_at_;
  double within_;
  double tolerance_;
  Point kept_;
  Sample high_;
  /// The last two samples, which give the slope.
  Sample earlier_;
  Sample latest_;
};

}  // namespace milkrun
