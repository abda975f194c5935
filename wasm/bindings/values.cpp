#include "values.hpp"

#include "milkrun/model/scenario_error.hpp"

namespace milkrun::bindings {

double number(const val& object, const char* key) { return object[key].as<double>(); }

std::optional<double> optional_number(const val& object, const char* key) {
  if (object[key].isUndefined()) return std::nullopt;
  return number(object, key);
}

std::vector<double> numbers(const val& object, const char* key) {
  return emscripten::convertJSArrayToNumberVector<double>(object[key]);
}

std::string text(const val& object, const char* key) { return object[key].as<std::string>(); }

void refuse_unknown(const char* field, const std::string& name) {
  throw ScenarioError(
      ScenarioError::Code::invalid, field,
      std::string(field) + " must be a name that the solver knows (got \"" + name + "\").");
}

val object(std::initializer_list<Property> properties) {
  val result = val::object();
  for (const Property& property : properties) result.set(property.key, property.value);
  return result;
}

val typed_array(const std::vector<double>& values) {
  return val(emscripten::typed_memory_view(values.size(), values.data())).call<val>("slice");
}

val array(const std::vector<double>& values) {
  return val::global("Array").call<val>("from", typed_array(values));
}

val or_null(const std::optional<double>& value) { return value ? val(*value) : val::null(); }

}  // namespace milkrun::bindings
