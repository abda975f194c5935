#pragma once

#include "milkrun/model/scenario.hpp"
#include "milkrun/model/scenario_error.hpp"
#include "values.hpp"

namespace milkrun::bindings {

// JavaScript has checked the shape of everything that these read.
Scenario read_scenario(const val& scenario);
Policy read_policy(const val& options);
Measure read_measure(const val& options);

using Method = val (*)(const Scenario& scenario, const val& options);

/// Returns { value } or { error }, because an exception that escapes has no message in JavaScript.
val answer(Method method, const val& scenario, const val& options);

/// `method`, in the form that embind exports.
template <Method method>
val exported(const val& scenario, const val& options) {
  return answer(method, scenario, options);
}

}  // namespace milkrun::bindings
