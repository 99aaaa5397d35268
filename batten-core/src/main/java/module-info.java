import org.jspecify.annotations.NullMarked;

/** Splines through tables of numbers. Start at {@code dev.batten.Methods}. */
@NullMarked
@SuppressWarnings("module") // The modules that the internal packages are opened to are built later.
module dev.batten {
    requires static org.jspecify;

    exports dev.batten;
    exports dev.batten.data;
    exports dev.batten.function;
    exports dev.batten.interpolate;
    exports dev.batten.curve;
    exports dev.batten.series;
    exports dev.batten.shape;
    exports dev.batten.smooth;
    exports dev.batten.surface;
    exports dev.batten.tensor;
    exports dev.batten.data.internal to
            dev.batten.io,
            dev.batten.cli,
            dev.batten.nag;
    exports dev.batten.function.internal.bspline to
            dev.batten.io,
            dev.batten.nag;
    exports dev.batten.function.internal.form to
            dev.batten.cli,
            dev.batten.io;
    exports dev.batten.function.internal.method to
            dev.batten.cli,
            dev.batten.io;
    exports dev.batten.function.internal.polynomial to
            dev.batten.io;
    exports dev.batten.function.internal.spline to
            dev.batten.cli;
    exports dev.batten.function.internal.store to
            dev.batten.io;
    exports dev.batten.internal to
            dev.batten.io,
            dev.batten.cli,
            dev.batten.nag;
    exports dev.batten.series.internal.axis to
            dev.batten.io,
            dev.batten.cli;
    exports dev.batten.series.internal.fit to
            dev.batten.io,
            dev.batten.cli;
    exports dev.batten.series.internal.step to
            dev.batten.cli;
    exports dev.batten.smooth.internal.band to
            dev.batten.cli,
            dev.batten.io;
    exports dev.batten.smooth.internal.notes to
            dev.batten.cli;
    exports dev.batten.surface.internal.smoothing to
            dev.batten.nag;
    exports dev.batten.surface.internal.store to
            dev.batten.io;
    exports dev.batten.tensor.internal.store to
            dev.batten.io;
    exports dev.batten.internal.kernel to
            dev.batten.vector;

    uses dev.batten.internal.kernel.CubicWalk;
}
