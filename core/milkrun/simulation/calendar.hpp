#pragma once

#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "milkrun/simulation/order_source.hpp"

namespace milkrun {

/// The waiting lines, in the order in which the picker meets them: this lap's, then the next's.
///
/// A calendar queue: each lap has buckets of equal demand, kept numerous enough to be mostly
/// empty, so adding and taking cost a constant time. A bit per bucket finds the next line.
class Calendar {
 public:
  enum class Lap { current, next };

  Calendar() { resize(word_bits); }

  [[nodiscard]] std::size_t size() const { return size_; }

  void add(const Line& line, Lap lap) {
    if (++size_ * buckets_per_line > buckets_) resize(2 * buckets_);
    if (free_ == none) {
      free_ = static_cast<std::uint32_t>(entries_.size());
      entries_.push_back({line, none});
    }
    const std::uint32_t entry = free_;
    free_ = entries_[entry].next;
    entries_[entry].line = line;
    link(entry, lap == Lap::current ? current_ : next_);
  }

  /// The first line of this lap, or null.
  const Line* first() {
    const std::vector<std::uint64_t>& words = current_.occupied;
    std::size_t& word = current_.first_word;
    while (word < words.size() && words[word] == 0) ++word;
    if (word == words.size()) return nullptr;
    first_bucket_ = word * word_bits + static_cast<std::size_t>(std::countr_zero(words[word]));
    return &entries_[current_.heads[first_bucket_]].line;
  }

  /// Removes the line that `first` has just returned.
  void remove_first() {
    std::uint32_t& head = current_.heads[first_bucket_];
    const std::uint32_t entry = head;
    head = entries_[entry].next;
    const std::uint64_t emptied = head == none ? 1 : 0;
    current_.occupied[first_bucket_ / word_bits] ^= emptied << (first_bucket_ % word_bits);
    entries_[entry].next = free_;
    free_ = entry;
    --size_;
  }

  /// This lap must have no lines left.
  void start_next_lap() { std::swap(current_, next_); }

 private:
  static constexpr std::uint32_t none = UINT32_MAX;
  static constexpr std::size_t word_bits = 64;
  static constexpr std::size_t buckets_per_line = 2;

  struct Entry {
    Line line;
    std::uint32_t next;
  };

  struct Buckets {
    /// Each starts a list that is sorted by share.
    std::vector<std::uint32_t> heads;
    std::vector<std::uint64_t> occupied;
    /// No earlier word has a bit set.
    std::size_t first_word = 0;
  };

  void link(std::uint32_t entry, Buckets& lap) {
    const double share = entries_[entry].line.share;
    const auto bucket = static_cast<std::size_t>(share * static_cast<double>(buckets_));
    std::uint32_t* slot = &lap.heads[bucket];
    while (*slot != none && entries_[*slot].line.share < share) slot = &entries_[*slot].next;
    entries_[entry].next = *slot;
    *slot = entry;
    lap.occupied[bucket / word_bits] |= std::uint64_t{1} << (bucket % word_bits);
    lap.first_word = std::min(lap.first_word, bucket / word_bits);
  }

  void resize(std::size_t buckets) {
    buckets_ = buckets;
    for (Buckets* lap : {&current_, &next_}) {
      const Buckets old = std::exchange(*lap, {std::vector<std::uint32_t>(buckets, none),
                                               std::vector<std::uint64_t>(buckets / word_bits)});
      for (std::uint32_t entry : old.heads) {
        while (entry != none) link(std::exchange(entry, entries_[entry].next), *lap);
      }
    }
  }

  std::vector<Entry> entries_;
  std::uint32_t free_ = none;
  std::size_t size_ = 0;
  std::size_t buckets_ = 0;
  std::size_t first_bucket_ = 0;
  Buckets current_;
  Buckets next_;
};

}  // namespace milkrun
