#pragma once

#include <cmath>
#include <functional>
#include <utility>

namespace milkrun {

/// Hears from slow work, many times a second, so that its caller can tell it from a hang.
class Progress {
 public:
  /// Gets the share of the work that is done, which never falls. It may throw to stop the work.
  using Listener = std::function<void(double done)>;

  Progress() = default;
  explicit Progress(Listener listener) : listener_(std::move(listener)) {}

  void report(double done) const {
    if (listener_) listener_(std::lerp(from_, to_, done));
  }

  /// For work that cannot tell how far it is.
  void report_alive() const { report(0); }

  /// For a step that takes the work from the share `from` to the share `to`.
  [[nodiscard]] Progress part(double from, double to) const {
    Progress step = *this;
    step.from_ = std::lerp(from_, to_, from);
    step.to_ = std::lerp(from_, to_, to);
    return step;
  }

 private:
  Listener listener_;
  double from_ = 0;
  double to_ = 1;
};

}  // namespace milkrun
