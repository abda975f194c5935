#pragma once

#include <algorithm>
#include <list>
#include <utility>

namespace milkrun {

/// Keeps the last few of something that is slow to make.
template <class Item, std::size_t capacity>
class Recent {
 public:
  /// The kept item that `matches`, or else a new one from `arguments`. It stays valid until the
  /// next call.
  template <class Matches, class... Arguments>
  Item& find_or_make(Matches matches, Arguments&&... arguments) {
    const auto found = std::find_if(items_.begin(), items_.end(), matches);
    if (found != items_.end()) {
      items_.splice(items_.end(), items_, found);
    } else {
      if (items_.size() == capacity) items_.pop_front();
      items_.emplace_back(std::forward<Arguments>(arguments)...);
    }
    return items_.back();
  }

 private:
  /// The latest comes last.
  std::list<Item> items_;
};

}  // namespace milkrun
