#include "milkrun/exact/solve.hpp"

#include <iostream>

int main() {
  using namespace milkrun;
  const Scenario warehouse{.load = 0.5,
                           .route_time = 600,
                           .pick_time = PickTime::exponential(5),
                           .order_size = OrderSize::shifted_poisson(15),
                           .demand = Demand::zones({{20, 50}, {30, 30}, {50, 20}})};
  std::cout << solve(warehouse).exhaustive.sojourn << " s\n";
}
