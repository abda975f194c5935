#pragma once

#include <functional>
#include <stdexcept>

namespace milkrun {

/// A numerical method has found no answer, although its input was valid.
class NumericalFailure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Sample {
  double at;
  double value;
};

struct Bracket {
  double low;
  double high;
};

/// Narrows down a sign change of `function` until `is_narrow` holds, or the function is 0.
///
/// `low` must lie below `high`, their values must not have the same sign, and the function must be
/// finite between them. Throws `NumericalFailure` if that is not so, or if the search does not end.
Bracket find_root(const std::function<double(double)>& function, Sample low, Sample high,
                  const std::function<bool(Bracket)>& is_narrow);

/// The same, until the ends differ by `tolerance` of their size.
Bracket find_root(const std::function<double(double)>& function, Sample low, Sample high,
                  double tolerance);

}  // namespace milkrun
