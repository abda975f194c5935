#include <boost/math/special_functions/beta.hpp>

#include "milkrun/model/checks.hpp"
#include "milkrun/model/demand.hpp"
#include "milkrun/numerics/boost_policy.hpp"

namespace milkrun {
namespace {

constexpr int degree = 16;
constexpr double cdf_tolerance = 2e-14;
/// Next to an unbounded density no polynomial fits, but the stretch becomes too short to matter.
constexpr double area_tolerance = 1e-17;

void fit_stretches(const std::function<double(double)>& cdf, double start, double length,
                   std::vector<Stretch>& stretches) {
  const double before = cdf(start);
  ChebyshevSeries rise([&](double t) { return cdf(start + t * length) - before; }, degree);
  if (rise.tail() <= cdf_tolerance || rise.tail() * length <= area_tolerance) {
    stretches.push_back({start, length, before, cdf(start + length) - before, std::move(rise)});
    return;
  }
  fit_stretches(cdf, start, length / 2, stretches);
  fit_stretches(cdf, start + length / 2, length / 2, stretches);
}

}  // namespace

Demand Demand::beta(double a, double b) {
  check_supported({"demand.a", "Beta parameter a"}, a, input_limits::least_beta,
                  input_limits::most_beta);
  check_supported({"demand.b", "Beta parameter b"}, b, input_limits::least_beta,
                  input_limits::most_beta);

  std::vector<Stretch> stretches;
  const auto cdf = [=](double place) { return boost::math::ibeta(a, b, place, BoostPolicy()); };
  fit_stretches(cdf, 0, 1, stretches);

  const double area = boost::math::beta(a, b, BoostPolicy());
  const auto density = [=](const Stretch&, std::size_t, double place) {
    return std::pow(place, a - 1) * std::pow(1 - place, b - 1) / area;
  };
  const double mode = a > 1 && b > 1 ? (a - 1) / (a + b - 2) : static_cast<double>(a > b);
  const double peak = density(stretches.front(), 0, mode);
  return {std::move(stretches), density, Shape::curve, peak};
}

}  // namespace milkrun
