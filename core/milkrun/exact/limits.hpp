#pragma once

#include <vector>

#include "milkrun/model/scenario.hpp"

namespace milkrun {

struct Times {
  double sojourn;
  double delivery;
};

struct TimesByPolicy {
  Times exhaustive;
  Times gated;
};

struct Limits {
  /// The means as the load goes to 0.
  TimesByPolicy light;
  /// (1 − ρ) times the means as the load goes to 1.
  TimesByPolicy heavy;
};

/// A load at which the faster policy changes.
struct Crossover {
  double load;
  double orders_per_hour;
  Policy better_above;
};

struct Crossovers {
  std::vector<Crossover> sojourn;
  std::vector<Crossover> delivery;
};

class RecentStorage;

// Neither depends on the scenario's own load, so both accept overload.
Limits limits(const Scenario& scenario, RecentStorage* recent = nullptr);
Crossovers crossovers(const Scenario& scenario, RecentStorage* recent = nullptr);

}  // namespace milkrun
