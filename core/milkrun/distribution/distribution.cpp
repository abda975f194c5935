#include "milkrun/distribution/distribution.hpp"

#include <algorithm>
#include <map>

#include "milkrun/distribution/inverted_cdf.hpp"
#include "milkrun/exact/solve.hpp"
#include "milkrun/numerics/root.hpp"
#include "milkrun/simulation/sampled_times.hpp"

namespace milkrun {
namespace {

constexpr int max_times = 10'000;
constexpr int max_levels = 1000;
constexpr double highest_level = 0.9999;

/// An affordable simulation is about this good, so it cannot help a smaller error.
constexpr double fallback_error = 1e-3;
constexpr double fallback_orders = 2e6;
constexpr double fallback_lines = 4e7;

class SimulatedCdf : public Cdf {
 public:
  SimulatedCdf(const Scenario& scenario, const RunOptions& options, Measure measure)
      : times_(scenario, options, measure), orders_(options.orders) {}

  /// One and a half 95 % half-widths, since the error must hold at many times at once.
  Probability at(double time) override {
    const Estimate share = times_.share_within(time);
    return {share.mean, 1.5 * share.half_width + 3 / orders_};
  }

 private:
  SampledTimes times_;
  double orders_;
};

double quantile_of(Cdf& cdf, double level, double mean) {
  const auto excess = [&](double time) { return cdf.at(time).value - level; };
  Sample low{0, -level};
  Sample high{1.5 * mean, excess(1.5 * mean)};
  // By Markov's inequality the quantile is at most mean/(1 − level).
  while (high.value < 0 && high.at < mean / (1 - level)) {
    low = high;
    high = {2 * low.at, excess(2 * low.at)};
  }
  return high.value <= 0 ? high.at : find_root(excess, low, high, 1e-9).high;
}

/// Each value becomes the largest among those whose key is not larger. Errors could otherwise let
/// a flat stretch fall a little.
void make_monotone(const std::vector<double>& keys, std::vector<double>& values) {
  std::map<double, double> by_key;
  for (std::size_t i = 0; i < keys.size(); ++i) by_key[keys[i]] = values[i];
  double highest = 0;
  for (auto& [key, value] : by_key) value = highest = std::max(highest, value);
  for (std::size_t i = 0; i < keys.size(); ++i) values[i] = by_key[keys[i]];
}

Distribution::Values read(Cdf& cdf, Distribution::Method method, double mean,
                          const std::vector<double>& times, const std::vector<double>& levels) {
  Distribution::Values values{{}, {}, method, 0};
  const auto note = [&](const Probability& probability) {
    values.error = std::min(1.0, std::max(values.error, probability.error));
    return probability.value;
  };
  for (const double time : times) values.cdf.push_back(note(cdf.at(time)));
  for (const double level : levels) {
    values.quantiles.push_back(quantile_of(cdf, level, mean));
    note(cdf.at(values.quantiles.back()));
  }
  make_monotone(times, values.cdf);
  make_monotone(levels, values.quantiles);
  return values;
}

}  // namespace

double check_level(const Field& field, double level) {
  check_positive(field, level);
  if (level >= 1) refuse(field, "be a share below 1, such as 0.95", level);
  return check_supported(field, level, 0, highest_level);
}

Distribution::Distribution(const Scenario& scenario, Policy policy, Measure measure)
    : scenario_(scenario),
      policy_(policy),
      measure_(measure),
      mean_(solve(scenario)[policy][measure]),
      inverted_(std::make_unique<InvertedCdf>(scenario, policy, measure, mean_)) {}

Distribution::Values Distribution::evaluate(const std::vector<double>& times,
                                            const std::vector<double>& levels) {
  check_length({"times", "The number of times"}, times.size(), 0, max_times);
  check_length({"levels", "The number of levels"}, levels.size(), 0, max_levels);
  for (std::size_t i = 0; i < times.size(); ++i)
    check_at_least({"times.#", "Time #", " s", i}, times[i], 0);
  for (std::size_t i = 0; i < levels.size(); ++i)
    check_level({"levels.#", "Level #", "", i}, levels[i]);

  Values inverted = read(*inverted_, Method::transform, mean_, times, levels);
  Cdf* fallback = inverted.error > fallback_error ? simulated() : nullptr;
  if (fallback == nullptr) return inverted;
  Values sampled = read(*fallback, Method::simulation, mean_, times, levels);
  return sampled.error < inverted.error ? sampled : inverted;
}

double Distribution::quantile(double level) { return quantile_of(*inverted_, level, mean_); }

Cdf* Distribution::simulated() {
  if (std::exchange(has_tried_simulation_, true)) return simulated_.get();
  const double orders =
      std::floor(std::min(fallback_orders, fallback_lines / scenario_.order_size.mean()));
  const RunOptions options{policy_, orders, 1};
  try {
    if (orders >= RunPlan(scenario_, options).orders_advised) {
      simulated_ = std::make_unique<SimulatedCdf>(scenario_, options, measure_);
    }
  } catch (const ScenarioError&) {
    // More lines wait than the simulator can hold, so the inversion stands, with its error.
  }
  return simulated_.get();
}

}  // namespace milkrun
