#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace milkrun {

/// Input that the library refuses. The message names the field, the value and the rule.
class ScenarioError : public std::runtime_error {
 public:
  enum class Code { invalid, overloaded, too_large };

  ScenarioError(Code code, std::string field, const std::string& message)
      : std::runtime_error(message), code_(code), field_(std::move(field)) {}

  [[nodiscard]] Code code() const { return code_; }
  /// The path of the field or option, such as "pickTime.mean" or "demand.zones.2.share".
  [[nodiscard]] const std::string& field() const { return field_; }

 private:
  Code code_;
  std::string field_;
};

}  // namespace milkrun
