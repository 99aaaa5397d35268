// Boost.Math has pchip, but no C2 cubic on uneven knots: it evaluates that spline as a Hermite cubic.
#include <cmath>
using std::isnan;  // Boost 1.74's pchip.hpp calls it unqualified.

#include <boost/math/interpolators/cubic_hermite.hpp>
#include <boost/math/interpolators/pchip.hpp>

#include "exchange.hpp"

using boost::math::interpolators::cubic_hermite;
using boost::math::interpolators::pchip;

// The inner slopes of the C2 cubic with flat ends. Each sweep at least halves their error.
static Numbers spline_slopes(const Numbers& x, const Numbers& y) {
    Numbers slopes(x.size());
    for (int sweep = 0; sweep < 60; sweep++) {
        for (size_t i = 1; i + 1 < x.size(); i++) {
            double a = x[i] - x[i - 1], b = x[i + 1] - x[i];
            double left = 3 * (y[i] - y[i - 1]) / a - slopes[i - 1], right = 3 * (y[i + 1] - y[i]) / b - slopes[i + 1];
            slopes[i] = (b * left + a * right) / (2 * (a + b));
        }
    }
    return slopes;
}

int main(int, char** arguments) {
    Exchange in{arguments[1], arguments[2]};
    Numbers out(in.at_x.size());
    auto evaluate = [&](const auto& spline) {
        for (size_t j = 0; j < out.size(); j++) out[j] = spline(in.at_x[j]);
    };
    if (in.mentions("pchip")) {
        // The fit takes over its vectors, so a caller who keeps the data copies them, as Batten does.
        auto fit = [&] { return pchip<Numbers>(Numbers(in.x), Numbers(in.z)); };
        print_best_time(fit);
        evaluate(fit());
    } else if (!in.mentions("fit") && !in.mentions("surface")) {
        cubic_hermite<Numbers> spline(Numbers(in.x), Numbers(in.z), spline_slopes(in.x, in.z));
        print_best_time([&] { evaluate(spline); });
    }
    in.write(out);
}
