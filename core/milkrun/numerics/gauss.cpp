#include "milkrun/numerics/gauss.hpp"

#include <boost/math/quadrature/gauss.hpp>

namespace milkrun {

const std::vector<WeightedPoint>& gauss_rule() {
  static const std::vector<WeightedPoint> rule = [] {
    using Half = boost::math::quadrature::gauss<double, 15>;
    std::vector<WeightedPoint> points;
    for (std::size_t i = 0; i < Half::abscissa().size(); ++i) {
      const double weight = Half::weights()[i] / 2;
      points.push_back({(1 + Half::abscissa()[i]) / 2, weight});
      if (i > 0) points.push_back({(1 - Half::abscissa()[i]) / 2, weight});
    }
    return points;
  }();
  return rule;
}

}  // namespace milkrun
