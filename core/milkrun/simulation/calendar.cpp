#include "milkrun/simulation/calendar.hpp"

#include <utility>

namespace milkrun {

void Calendar::resize(std::size_t buckets) {
  buckets_ = buckets;
  for (Buckets* lap : {&current_, &next_}) {
    const Buckets old = std::exchange(*lap, {std::vector<std::uint32_t>(buckets, none),
                                             std::vector<std::uint64_t>(buckets / word_bits)});
    for (std::uint32_t entry : old.heads) {
      while (entry != none) link(std::exchange(entry, entries_[entry].next), *lap);
    }
  }
}

}  // namespace milkrun
