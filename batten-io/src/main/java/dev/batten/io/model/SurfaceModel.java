package dev.batten.io.model;

import dev.batten.data.internal.Require;
import dev.batten.surface.Surface;

/** A surface over two variables. */
public final class SurfaceModel implements Model {
    private final Variable x;
    private final Variable y;
    private final Fitted<Surface> surface;

    private SurfaceModel(Variable x, Variable y, Fitted<Surface> surface) {
        this.x = x;
        this.y = y;
        this.surface = surface;
    }

    /**
     * {@return the model of a surface}
     *
     * @param x its first argument
     * @param y its second argument
     * @param surface the surface
     */
    public static SurfaceModel of(Variable x, Variable y, Fitted<Surface> surface) {
        return new SurfaceModel(Require.present(x, "x"), Require.present(y, "y"), Require.present(surface, "surface"));
    }

    /** {@return the surface's first argument} */
    public Variable x() {
        return x;
    }

    /** {@return the surface's second argument} */
    public Variable y() {
        return y;
    }

    /** {@return the surface} */
    public Fitted<Surface> surface() {
        return surface;
    }

    @Override
    public String toString() {
        return "a surface";
    }
}
