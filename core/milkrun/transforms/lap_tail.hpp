#pragma once

#include "milkrun/model/workload.hpp"
#include "milkrun/numerics/complex_quad.hpp"

namespace milkrun {

/// The sum of an exponent z and all that it passes on to earlier laps, in closed form.
///
/// A geometric sum holds only while z is tiny beside 1 − ρ, which takes ever more laps as the load
/// nears 1. A·ln(1 + βz) + Bz has the sum's first three Taylor terms, and is also its heavy-traffic
/// limit, so a bounded number of laps is enough at every load.
class LapTail {
 public:
  LapTail(const Scenario& scenario, const Workload& workload, Policy policy);

  [[nodiscard]] ComplexQuad sum_from(const ComplexQuad& z) const;

 private:
  double log_weight_ = 0;  // A
  double log_scale_ = 0;   // β
  double slope_ = 1;       // B
};

/// Decides when a sum over laps may hand over to its tail, from estimates of the whole sum.
class TailWatch {
 public:
  /// `tolerance` is on the transform at the frequencies `omega`.
  TailWatch(const Workload& workload, const ComplexQuad& omega, double tolerance, int max_laps);

  /// Estimates cost a logarithm, so they get rarer as the laps go on.
  [[nodiscard]] bool is_due(int laps) const { return laps >= next_check_; }

  /// `exponent` is the latest lap's, and `damping` a lower bound on the real part of the sum.
  bool has_settled(int laps, const ComplexQuad& estimate, const ComplexQuad& exponent,
                   const Quad& damping);

 private:
  double route_time_;
  int max_laps_;
  int next_check_ = 1;
  Quad allowed_square_;
  ComplexQuad last_estimate_;
  Quad last_size_{};
};

}  // namespace milkrun
