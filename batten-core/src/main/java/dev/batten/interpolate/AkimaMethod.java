package dev.batten.interpolate;

import dev.batten.data.Samples;
import dev.batten.data.internal.Require;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import dev.batten.interpolate.internal.local.Akima;

/** Akima's (1970) local C¹ cubic, with a choice of slopes at the two outer samples of each end. */
public final class AkimaMethod extends Method {
    /** How the slopes at the two outer samples of each end are found. */
    public enum Ends {
        /** By the inner rule, on secants continued in arithmetic progression, as Akima and SciPy do. */
        EXTRAPOLATED,
        /** From the parabola through the three outer samples, as Delbourgo (1984) does. */
        THREE_POINT
    }

    private final Ends ends;

    /** Creates the method with extrapolated ends, as {@code Methods.akima()} does. */
    public AkimaMethod() {
        this(Ends.EXTRAPOLATED);
    }

    private AkimaMethod(Ends ends) {
        this.ends = ends;
    }

    /**
     * {@return this method with another rule at the ends}
     *
     * @param ends the rule
     */
    public AkimaMethod withEnds(Ends ends) {
        return new AkimaMethod(Require.present(ends, "ends"));
    }

    @Override
    public Spline fit(Samples samples) {
        return Akima.fit(SampleArrays.valuesOnly(samples, "akima"), ends == Ends.THREE_POINT);
    }

    @Override
    public String spec() {
        return new SpecWriter("akima").option("ends", ends, Ends.EXTRAPOLATED).toString();
    }
}
