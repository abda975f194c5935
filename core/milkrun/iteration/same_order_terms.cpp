#include <algorithm>
#include <cmath>
#include <vector>

#include "milkrun/iteration/grid_method.hpp"

namespace milkrun {
namespace {

/// K̃ by linear interpolation, since the sojourn needs it N² times.
class PgfTable {
 public:
  explicit PgfTable(const OrderSize& order_size)
      : steps_(std::floor(std::clamp(512 / order_size.layer_width(), 1024.0, 65536.0))) {
    for (int i = 0; i <= steps_; ++i) values_.push_back(order_size.pgf(i / steps_));
  }

  double operator()(double z) const {
    const double position = std::clamp(z, 0.0, 1.0) * steps_;
    const auto below = static_cast<std::size_t>(std::min(position, steps_ - 1));
    return std::lerp(values_[below], values_[below + 1], position - static_cast<double>(below));
  }

 private:
  double steps_;
  std::vector<double> values_;
};

}  // namespace

// ∫du ∫dy π(y)·g(y, u) ∫_{x past y} e^{ρ·mass(y, x)} dK̃(mass(u, x)). Going backwards round the loop
// from u makes the inner integral a running sum.
double same_order_sojourn(const Eigen::ArrayXXd& kernel, const Grid& grid,
                          const OrderSize& order_size, double load) {
  const Eigen::Index n = grid.size();
  const PgfTable pgf(order_size);
  const Eigen::ArrayXd cell_growth = (load * grid.share).exp();
  double total = 0;
  for (Eigen::Index u = 0; u < n; ++u) {
    double mass = 1;
    double all_within = 1;
    double later_lines = 0;
    for (Eigen::Index back = 1; back <= n; ++back) {
      const Eigen::Index y = back <= u ? u - back : u - back + n;
      mass -= grid.share[y];
      const double last_line_here = all_within - pgf(mass);
      all_within -= last_line_here;
      later_lines = later_lines * cell_growth[y] + last_line_here;
      total += grid.share[y] * kernel(y, u) * (later_lines - last_line_here / 2);
    }
  }
  return total / static_cast<double>(n);
}

double same_order_delivery(const Eigen::ArrayXXd& kernel, const Grid& grid,
                           const OrderSize& order_size, double load) {
  const Eigen::Index n = grid.size();
  const Eigen::ArrayXd ahead = 1 - grid.share_before;
  // What a pick at z grows to by the next depot passage, and by the one after that.
  const Eigen::ArrayXd by_depot = grid.share * (load * ahead).exp();
  const Eigen::ArrayXd by_next_depot = by_depot * (std::exp(load) - load * ahead);

  double total = 0;
  for (Eigen::Index u = 0; u < n; ++u) {
    const double all_ahead = order_size.pgf(ahead[u]);
    const auto waiting = kernel.col(u);
    total += all_ahead * (waiting * by_depot).tail(n - u).sum() +
             (1 - all_ahead) * (waiting * by_next_depot).tail(n - u).sum() +
             (1 - all_ahead) * (waiting * by_depot).head(u).sum();
  }
  return total / static_cast<double>(n);
}

}  // namespace milkrun
