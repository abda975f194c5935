#include "milkrun/numerics/root.hpp"

#include <boost/math/tools/toms748_solve.hpp>

#include "milkrun/numerics/boost_policy.hpp"

namespace milkrun {

Bracket find_root(const std::function<double(double)>& function, Sample low, Sample high,
                  double tolerance) {
  std::uintmax_t max_steps = 100;
  const auto is_narrow = [&](double from, double to) { return to - from <= tolerance * to; };
  const auto [from, to] =
      boost::math::tools::toms748_solve(std::cref(function), low.at, high.at, low.value, high.value,
                                        is_narrow, max_steps, BoostPolicy());
  return {from, to};
}

}  // namespace milkrun
