// Plain JavaScript values in and out: nothing that crosses over has to be freed.
#pragma once

#include <emscripten/val.h>

#include <initializer_list>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace milkrun::bindings {

using emscripten::val;

double number(const val& object, const char* key);
std::optional<double> optional_number(const val& object, const char* key);
std::vector<double> numbers(const val& object, const char* key);
std::string text(const val& object, const char* key);

/// For a name that JavaScript knows and the bindings do not.
[[noreturn]] void refuse_unknown(const char* field, const std::string& name);

/// The value that the name at `key` stands for.
template <class Value>
Value choice(const val& object, const char* key,
             std::initializer_list<std::pair<const char*, Value>> choices) {
  const std::string given = text(object, key);
  for (const auto& [name, value] : choices) {
    if (given == name) return value;
  }
  refuse_unknown(key, given);
}

/// `names` are in the order of the enumeration.
template <class Enum>
val name_of(Enum value, std::initializer_list<const char*> names) {
  return val(names.begin()[static_cast<int>(value)]);
}

/// One property of an object for JavaScript.
struct Property {
  template <class Value>
  Property(const char* name, Value content) : key(name), value(std::move(content)) {}

  const char* key;
  val value;
};

val object(std::initializer_list<Property> properties);
/// A Float64Array with its own copy of the values.
val typed_array(const std::vector<double>& values);
val array(const std::vector<double>& values);
val or_null(const std::optional<double>& value);

template <class Item, class Convert>
val array(const std::vector<Item>& items, Convert convert) {
  val result = val::array();
  for (const Item& item : items) result.call<void>("push", convert(item));
  return result;
}

}  // namespace milkrun::bindings
