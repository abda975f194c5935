#include "milkrun/model/order_size_laws/table.hpp"

#include <algorithm>
#include <cmath>

namespace milkrun::laws {

Table::Table(const std::map<int, double>& probability_by_size) {
  int previous = 0;
  for (const auto& [size, probability] : probability_by_size) {
    if (probability == 0) continue;
    rows_.push_back({size, size - previous, probability});
    previous = size;
  }
}

double Table::factorial_moment(int order) const {
  double moment = 0;
  for (const Row& row : rows_) {
    double term = row.probability;
    for (int taken = 0; taken < order; ++taken) term *= row.size - taken;
    moment += term;
  }
  return moment;
}

int Table::products_per_call() const {
  double products = 0;
  for (const Row& row : rows_) products += 1.5 * (1 + std::log2(row.size_step));
  return static_cast<int>(products);
}

double Table::probability(int size) const {
  const auto found = std::partition_point(rows_.begin(), rows_.end(),
                                          [&](const Row& row) { return row.size < size; });
  return found != rows_.end() && found->size == size ? found->probability : 0;
}

}  // namespace milkrun::laws
