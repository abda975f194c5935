#pragma once

#include <boost/math/policies/policy.hpp>

namespace milkrun {

/// No `long double`, which WebAssembly emulates slowly, and no exceptions, whose messages would
/// pull in the stream library. Callers check their arguments first.
using BoostPolicy = boost::math::policies::policy<
    boost::math::policies::promote_double<false>,
    boost::math::policies::domain_error<boost::math::policies::ignore_error>,
    boost::math::policies::pole_error<boost::math::policies::ignore_error>,
    boost::math::policies::overflow_error<boost::math::policies::ignore_error>,
    boost::math::policies::rounding_error<boost::math::policies::ignore_error>,
    boost::math::policies::evaluation_error<boost::math::policies::ignore_error>>;

}  // namespace milkrun
