package dev.batten.io.model;

import dev.batten.curve.Curve;
import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import java.util.List;

/** A parametric curve, with a name for each coordinate. */
public final class CurveModel implements Model {
    private final List<String> coordinateNames;
    private final Fitted<Curve> curve;

    private CurveModel(List<String> coordinateNames, Fitted<Curve> curve) {
        this.coordinateNames = coordinateNames;
        this.curve = curve;
    }

    /**
     * {@return the model of a curve}
     *
     * @param coordinateNames a name for each coordinate, such as the headings of their columns
     * @param curve the curve
     * @throws SplineException if the names are too few or too many
     */
    public static CurveModel of(List<String> coordinateNames, Fitted<Curve> curve) {
        List<String> names = Require.present(coordinateNames, "coordinateNames").stream()
                .map(name -> ModelLimits.text(name, "A coordinate's name"))
                .toList();
        int dimension = Require.present(curve, "curve").function().dimension();
        if (names.size() != dimension) {
            throw new SplineException("The curve has " + dimension + " coordinates, but there are " + names.size()
                    + " names. Give one for each.");
        }
        return new CurveModel(names, curve);
    }

    /** {@return the name of each coordinate; the list cannot be changed} */
    public List<String> coordinateNames() {
        return coordinateNames;
    }

    /** {@return the curve} */
    public Fitted<Curve> curve() {
        return curve;
    }

    @Override
    public String toString() {
        return "a curve";
    }
}
