// GSL's natural cubic and its bicubic, with accelerators. Fits reuse their memory.
#include <gsl/gsl_interp.h>
#include <gsl/gsl_interp2d.h>

#include "exchange.hpp"

template <class Fit, class Evaluate>
static void run(const Exchange& in, Fit fit, Evaluate evaluate) {
    fit();
    evaluate();
    in.mentions("fit") ? print_best_time(fit) : print_best_time(evaluate);
}

static void curve(const Exchange& in) {
    gsl_interp* spline = gsl_interp_alloc(gsl_interp_cspline, in.x.size());
    gsl_interp_accel* hint = gsl_interp_accel_alloc();
    Numbers out(in.at_x.size());
    run(
        in, [&] { gsl_interp_init(spline, in.x.data(), in.z.data(), in.x.size()); },
        [&] {
            for (size_t j = 0; j < out.size(); j++) {
                out[j] = gsl_interp_eval(spline, in.x.data(), in.z.data(), in.at_x[j], hint);
            }
        });
    in.write(out);
}

// GSL's first axis runs fastest in memory, so it is given y first.
static void surface(const Exchange& in) {
    gsl_interp2d* spline = gsl_interp2d_alloc(gsl_interp2d_bicubic, in.y.size(), in.x.size());
    gsl_interp_accel *hint_x = gsl_interp_accel_alloc(), *hint_y = gsl_interp_accel_alloc();
    auto value = [&](double x, double y) {
        return gsl_interp2d_eval(spline, in.y.data(), in.x.data(), in.z.data(), y, x, hint_y, hint_x);
    };
    bool grid = in.mentions("grid");
    Numbers out(in.at_x.size() * (grid ? in.at_y.size() : 1));
    run(
        in, [&] { gsl_interp2d_init(spline, in.y.data(), in.x.data(), in.z.data(), in.y.size(), in.x.size()); },
        [&] {
            double* next = out.data();
            for (size_t i = 0; i < in.at_x.size(); i++) {
                if (!grid) {
                    *next++ = value(in.at_x[i], in.at_y[i]);
                    continue;
                }
                for (double y : in.at_y) *next++ = value(in.at_x[i], y);
            }
        });
    in.write(out);
}

int main(int, char** arguments) {
    Exchange in{arguments[1], arguments[2]};
    if (in.mentions("smooth") || in.mentions("pchip")) return 0;
    in.mentions("surface") ? surface(in) : curve(in);
}
