#pragma once

#include <memory>
#include <vector>

#include "milkrun/distribution/cdf.hpp"
#include "milkrun/model/checks.hpp"
#include "milkrun/model/scenario.hpp"

namespace milkrun {

/// The distribution of one measure. It keeps its work, so further questions are quick.
class Distribution {
 public:
  enum class Method { transform, simulation };

  struct Values {
    std::vector<double> cdf;
    std::vector<double> quantiles;
    Method method;
    /// An estimate of the largest error of the cdf, at the times and at the quantiles.
    double error;
  };

  Distribution(const Scenario& scenario, Policy policy, Measure measure);

  /// By inversion; by simulation only where that falls short and a simulation does better.
  Values evaluate(const std::vector<double>& times, const std::vector<double>& levels);

  /// By inversion alone, so it changes smoothly with the scenario.
  double quantile(double level);

 private:
  Cdf* simulated();

  Scenario scenario_;
  Policy policy_;
  Measure measure_;
  double mean_;
  std::unique_ptr<Cdf> inverted_;
  std::unique_ptr<Cdf> simulated_;
  bool has_tried_simulation_ = false;
};

/// A share of orders: above 0, and no closer to 1 than the cdf's accuracy allows.
double check_level(const Field& field, double level);

}  // namespace milkrun
