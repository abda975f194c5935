#include "milkrun/numerics/mesh.hpp"

#include <algorithm>
#include <array>

#include "milkrun/numerics/chebyshev_rule.hpp"

namespace milkrun {
namespace {

constexpr double layers_in_last_panel = 4;
constexpr double panel_growth = 3;
/// A remainder this much smaller than a panel joins it.
constexpr double sliver = 0.01;

std::vector<double> graded_edges(double layer_width) {
  std::vector<double> edges{1};
  double width = layers_in_last_panel * layer_width;
  while (edges.back() - width > sliver * width) {
    edges.push_back(edges.back() - width);
    width *= panel_growth;
  }
  edges.push_back(0);
  std::reverse(edges.begin(), edges.end());
  return edges;
}

}  // namespace

Mesh::Mesh(double layer_width) : layer_width_(layer_width), edges_(graded_edges(layer_width)) {
  const ChebyshevRule& rule = chebyshev_rule(panel_size);
  const auto panels = static_cast<Eigen::Index>(edges_.size()) - 1;
  nodes_.resize(panels * panel_size);
  weights_.resize(panels * panel_size);
  for (Eigen::Index panel = 0; panel < panels; ++panel) {
    const double width = edges_[panel + 1] - edges_[panel];
    nodes_.segment(panel * panel_size, panel_size) = edges_[panel] + width * rule.points;
    weights_.segment(panel * panel_size, panel_size) =
        width * rule.running_integral.row(panel_size - 1).transpose();
  }
}

// The barycentric formula.
double Mesh::interpolate(const Eigen::ArrayXd& values, double at) const {
  const auto panel =
      std::upper_bound(edges_.begin() + 1, edges_.end() - 1, at) - edges_.begin() - 1;
  double weighted = 0;
  double total = 0;
  for (int k = 0; k < panel_size; ++k) {
    const Eigen::Index node = panel * panel_size + k;
    if (std::abs(at - nodes_[node]) < 1e-100) return values[node];
    const double size = k == 0 || k == panel_size - 1 ? 0.5 : 1;
    const double weight = (k % 2 == 0 ? size : -size) / (at - nodes_[node]);
    weighted += weight * values[node];
    total += weight;
  }
  return weighted / total;
}

void Mesh::running_integral(const std::vector<Pair>& values, std::vector<Pair>& integrals) const {
  // Several rows at a time: one row's sum would wait for each of its own additions.
  constexpr std::size_t rows_at_once = 6;
  static_assert(panel_size % rows_at_once == 0);
  const double* matrix = chebyshev_rule(panel_size).running_integral.data();

  Pair before{};
  for (std::size_t panel = 0; panel + 1 < edges_.size(); ++panel) {
    const double width = edges_[panel + 1] - edges_[panel];
    const std::size_t first = panel * panel_size;
    for (std::size_t row = 0; row < panel_size; row += rows_at_once) {
      std::array<Pair, rows_at_once> sums{};
      for (std::size_t column = 0; column < panel_size; ++column) {
        for (std::size_t r = 0; r < rows_at_once; ++r) {
          sums[r] += matrix[(row + r) * panel_size + column] * values[first + column];
        }
      }
      for (std::size_t r = 0; r < rows_at_once; ++r) {
        integrals[first + row + r] = before + width * sums[r];
      }
    }
    before = integrals[first + panel_size - 1];
  }
}

MeshWeights::MeshWeights(const Mesh& mesh) : edges_(mesh.edges()) {
  for (std::size_t panel = 0; panel + 1 < edges_.size(); ++panel) {
    panels_.emplace_back(edges_[panel], edges_[panel + 1], Mesh::panel_size);
  }
}

Eigen::ArrayXd MeshWeights::weights() {
  const auto panels = static_cast<Eigen::Index>(panels_.size());
  Eigen::ArrayXd all(panels * Mesh::panel_size);
  for (Eigen::Index panel = 0; panel < panels; ++panel) {
    all.segment(panel * Mesh::panel_size, Mesh::panel_size) = panels_[panel].weights();
  }
  return all;
}

}  // namespace milkrun
