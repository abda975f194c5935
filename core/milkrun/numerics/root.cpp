#include "milkrun/numerics/root.hpp"

#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>

#include "milkrun/numerics/boost_policy.hpp"

namespace milkrun {
namespace {

/// The method halves the bracket at least once in four steps, and 250 halvings take it from the
/// longest supported time down to the last digit of the shortest.
constexpr std::uintmax_t max_steps = 1000;

double checked(double value) {
  if (!std::isfinite(value)) throw NumericalFailure("A root search met a value that is no number.");
  return value;
}

}  // namespace

Bracket find_root(const std::function<double(double)>& function, Sample low, Sample high,
                  const std::function<bool(Bracket)>& is_narrow) {
  const auto [least, most] = std::minmax({checked(low.value), checked(high.value)});
  if (!(low.at < high.at) || least > 0 || most < 0) {
    throw NumericalFailure("A root search had no change of sign to start from.");
  }
  std::uintmax_t steps = max_steps;
  const auto [from, to] = boost::math::tools::toms748_solve(
      [&](double at) { return checked(function(at)); }, low.at, high.at, low.value, high.value,
      [&](double left, double right) {
        return is_narrow({left, right});
      },
      steps, BoostPolicy());
  if (from != to && !is_narrow({from, to})) throw NumericalFailure("A root search did not end.");
  return {from, to};
}

Bracket find_root(const std::function<double(double)>& function, Sample low, Sample high,
                  double tolerance) {
  return find_root(function, low, high,
                   [&](Bracket ends) { return ends.high - ends.low <= tolerance * ends.high; });
}

}  // namespace milkrun
