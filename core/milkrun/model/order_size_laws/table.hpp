#pragma once

#include <map>
#include <vector>

namespace milkrun::laws {

/// K takes listed sizes with listed probabilities.
class Table {
 public:
  explicit Table(const std::map<int, double>& probability_by_size);

  template <class Number>
  [[nodiscard]] Number hit_chance(Number share) const {
    Number hit = 0.0 * share;
    Number sum = hit;
    for (const Row& row : rows_) {
      hit = either(hit, hit_by(row.size_step, share));
      sum = sum + row.probability * hit;
    }
    return sum;
  }

  template <class Number>
  [[nodiscard]] Number pgf_slope(Number z) const {
    Number hit = 0.0 * z;
    Number sum = hit;
    int skipped = 1;  // The derivative lowers every power by one.
    for (const Row& row : rows_) {
      hit = either(hit, hit_by(row.size_step - skipped, 1.0 - z));
      sum = sum + (row.probability * row.size) * (1.0 - hit);
      skipped = 0;
    }
    return sum;
  }

  [[nodiscard]] double factorial_moment(int order) const;
  [[nodiscard]] double probability(int size) const;
  [[nodiscard]] int largest() const { return rows_.back().size; }
  [[nodiscard]] double layer_width() const { return 4.0 / largest(); }
  [[nodiscard]] int products_per_call() const;

  bool operator==(const Table&) const = default;

 private:
  struct Row {
    int size;
    int size_step;
    double probability;

    bool operator==(const Row&) const = default;
  };

  template <class Number>
  static Number either(Number first, Number second) {
    return first + second * (1.0 - first);
  }

  /// 1 − (1 − share)^lines by repeated squaring, without cancellation for a small share.
  template <class Number>
  static Number hit_by(int lines, Number share) {
    Number hit = lines % 2 == 1 ? share : 0.0 * share;
    for (lines /= 2; lines > 0; lines /= 2) {
      share = either(share, share);
      if (lines % 2 == 1) hit = either(hit, share);
    }
    return hit;
  }

  std::vector<Row> rows_;
};

}  // namespace milkrun::laws
