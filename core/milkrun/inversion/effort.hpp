#pragma once

#include <algorithm>
#include <map>

namespace milkrun {

/// The work that one call may take, in steps of the march. Work that an earlier call has left
/// behind counts all the same, so that no answer depends on what was asked before.
class Effort {
 public:
  /// About four seconds in WebAssembly.
  static constexpr double usual_limit = 6e7;

  explicit Effort(double limit = usual_limit) : limit_(limit) {}

  /// A band's finer series holds the work of its coarser ones, so only the largest counts.
  void record(int band, double work) {
    double& recorded = work_by_band_[band];
    spent_ += std::max(0.0, work - recorded);
    recorded = std::max(recorded, work);
  }

  /// Whether the band may grow to this work in all. It must leave some for the other bands.
  [[nodiscard]] bool allows(int band, double work) const {
    const auto recorded = work_by_band_.find(band);
    const double own = recorded == work_by_band_.end() ? 0 : recorded->second;
    return work <= std::max(own, std::min(largest_band * limit_, limit_ - (spent_ - own)));
  }

  [[nodiscard]] double spent() const { return spent_; }

 private:
  static constexpr double largest_band = 2.0 / 3;

  double limit_;
  double spent_ = 0;
  std::map<int, double> work_by_band_;
};

}  // namespace milkrun
