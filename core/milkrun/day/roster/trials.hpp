#pragma once

#include <map>

#include "milkrun/day/judge/judge.hpp"

namespace milkrun {

/// Puts rosters before the judge, each only once, until the budget is used up.
class Trials {
 public:
  /// It refers to the scenario, the day and the budget.
  Trials(const Scenario& scenario, const Day& day, Level level, Budget& budget, Progress progress)
      : budget_(budget),
        progress_(std::move(progress)),
        judge_(scenario, day, level, budget, progress_) {}

  /// Without budget left, a new roster counts as missed. So every search ends with its best so far.
  const Ruling& of(const Roster& roster) {
    if (const auto found = known_.find(roster); found != known_.end()) return found->second;
    if (budget_.is_used_up()) {
      is_cut_short_ = true;
      return untried_;
    }
    progress_ = progress_.part(trial_share, 1);
    return known_[roster] = judge_.try_out(roster, progress_.part(0, 0));
  }

  bool keeps(const Roster& roster) { return of(roster).verdict == Verdict::kept; }

  /// For a roster that misses, it may rest on some days only.
  double shortfall(const Roster& roster) {
    const Ruling& ruling = of(roster);
    return judge_.shortfall(ruling.on_time.mean, ruling.delivery.mean);
  }

  double glance_at(const Roster& roster) {
    return budget_.is_used_up() ? INFINITY : judge_.glance_at(roster, progress_.part(0, 0));
  }

  [[nodiscard]] const Judge& judge() const { return judge_; }
  [[nodiscard]] const std::vector<double>& need() const { return judge_.survey().need(); }
  [[nodiscard]] double effort() const { return budget_.spent(); }
  [[nodiscard]] bool is_cut_short() const { return is_cut_short_; }

 private:
  /// The search cannot tell how many trials are left, so each counts for this share of the rest.
  static constexpr double trial_share = 0.03;

  Budget& budget_;
  Progress progress_;
  Judge judge_;
  std::map<Roster, Ruling> known_;
  Ruling untried_{Verdict::missed, {0}, {INFINITY}};
  bool is_cut_short_ = false;
};

}  // namespace milkrun
