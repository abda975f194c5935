#pragma once

#include "milkrun/model/progress.hpp"
#include "milkrun/model/scenario.hpp"
#include "milkrun/planning/capacity.hpp"
#include "values.hpp"

namespace milkrun::bindings {

// JavaScript has checked the shape of everything that these read.
Scenario read_scenario(const val& scenario);
Policy read_policy(const val& options);
Measure read_measure(const val& options);
Target read_target(const val& options);
/// Calls `options.onProgress`, and stops the work if that returns true.
Progress read_progress(const val& options);

val write(Policy policy);
/// The numbers in which `changed` differs from `scenario`. `withNumbers` in JavaScript reads them.
val changed_numbers(const Scenario& scenario, const Scenario& changed);

/// Returns { value } or { error }, because an exception that escapes has no message in JavaScript.
val answer(const std::function<val()>& compute);

using Method = val (*)(const Scenario& scenario, const val& options);

/// `method`, in the form that embind exports.
template <Method method>
val exported(const val& scenario, const val& options) {
  return answer([&] { return method(read_scenario(scenario), options); });
}

}  // namespace milkrun::bindings
