#pragma once

#include <functional>

namespace milkrun {

struct Sample {
  double at;
  double value;
};

struct Bracket {
  double low;
  double high;
};

/// Narrows down a sign change of `function`, until the ends differ by `tolerance` of their size.
Bracket find_root(const std::function<double(double)>& function, Sample low, Sample high,
                  double tolerance);

}  // namespace milkrun
