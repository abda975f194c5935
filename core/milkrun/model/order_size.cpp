#include "milkrun/model/order_size.hpp"

#include "milkrun/model/checks.hpp"

namespace milkrun {
namespace {

constexpr Field mean_field{"orderSize.mean", "Lines per order"};

double check_mean(double mean) {
  return check_supported(mean_field, mean, 1, OrderSize::max_lines);
}

}  // namespace

OrderSize OrderSize::constant(double lines) {
  const std::map<int, double> certain{{check_count(mean_field, lines, 1, max_lines), 1.0}};
  return {laws::Table(certain), constant};
}

OrderSize OrderSize::shifted_poisson(double mean) {
  return {laws::ShiftedPoisson{check_mean(mean) - 1}, shifted_poisson};
}

OrderSize OrderSize::geometric(double mean) {
  return {laws::Geometric{check_mean(mean)}, geometric};
}

OrderSize OrderSize::table(const std::vector<double>& sizes, const std::vector<double>& weights) {
  check_length({"orderSize.sizes", "The number of order sizes"}, sizes.size(), 1,
               input_limits::parts);
  if (weights.size() != sizes.size()) {
    refuse({"orderSize.weights", "The number of weights"},
           "equal the number of sizes, " + std::to_string(sizes.size()),
           static_cast<double>(weights.size()));
  }
  const std::vector<double> probabilities = normalised(weights, {"orderSize.weights.#", "Weight #"},
                                                       {"orderSize.weights", "The weights"});
  std::map<int, double> probability_by_size;
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    const Field field{"orderSize.sizes.#", "Order size #", "", i};
    probability_by_size[check_count(field, sizes[i], 1, max_lines)] += probabilities[i];
  }
  return {laws::Table(probability_by_size), nullptr};
}

OrderSize OrderSize::with_mean(double mean) const {
  if (from_mean_ == nullptr) {
    throw ScenarioError(ScenarioError::Code::invalid, "orderSize.kind",
                        "Lines per order cannot be varied while they come from a table. "
                        "Choose a law that has a mean.");
  }
  return from_mean_(mean);
}

double OrderSize::factorial_moment(int order) const {
  return std::visit([&](const auto& law) { return law.factorial_moment(order); }, law_);
}

double OrderSize::probability(int size) const {
  return std::visit([&](const auto& law) { return law.probability(size); }, law_);
}

int OrderSize::largest() const {
  return std::visit([](const auto& law) { return law.largest(); }, law_);
}

int OrderSize::products_per_call() const {
  return std::visit([](const auto& law) { return law.products_per_call(); }, law_);
}

double OrderSize::layer_width() const {
  return std::visit([](const auto& law) { return law.layer_width(); }, law_);
}

}  // namespace milkrun
