#pragma once

#include <algorithm>
#include <map>
#include <set>

namespace milkrun {

/// The work that one call may take, in steps of the march. Work that an earlier call has left
/// behind counts all the same, so that no answer depends on what was asked before.
class Effort {
 public:
  /// About four seconds in WebAssembly.
  static constexpr double usual_limit = 5e7;

  explicit Effort(double limit = usual_limit) : limit_(limit) {}

  /// A single time or level ends in one band, which may therefore take all of the limit.
  static Effort for_one_question() {
    Effort effort;
    effort.largest_band_ = 1;
    return effort;
  }

  /// Counts a piece of a band's work, unless it has been counted.
  void charge(int band, const void* piece, double work) {
    if (!pieces_.insert(piece).second) return;
    work_by_band_[band] += work;
    spent_ += work;
  }

  /// Whether the band may do this much more. It must leave some for the other bands, and is sure of
  /// a small part itself, since `error` is that of the worst.
  [[nodiscard]] bool allows(int band, double more) const {
    const auto recorded = work_by_band_.find(band);
    const double own = recorded == work_by_band_.end() ? 0 : recorded->second;
    const double left = limit_ - (spent_ - own);
    return own + more <= std::clamp(left, smallest_band * limit_, largest_band_ * limit_);
  }

  [[nodiscard]] bool has_charged(const void* piece) const { return pieces_.contains(piece); }
  [[nodiscard]] double spent() const { return spent_; }

 private:
  static constexpr double smallest_band = 1.0 / 4;

  double largest_band_ = 1.0 / 2;
  double limit_;
  double spent_ = 0;
  std::map<int, double> work_by_band_;
  std::set<const void*> pieces_;
};

}  // namespace milkrun
