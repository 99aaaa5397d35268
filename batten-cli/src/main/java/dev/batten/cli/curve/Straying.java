package dev.batten.cli.curve;

import dev.batten.curve.Curve;
import dev.batten.curve.CurveMethod;

/** Measures how far a curve strays from the polyline through its points. Above 1, a user would not accept it. */
final class Straying {
    /** The share by which the whole may be longer than the polyline. A circle is 11% longer than its square. */
    private static final double WHOLE = 0.15;

    /** The same for one long leg, which a long track would hide. */
    private static final double LEG = 0.5;

    private Straying() {}

    static double of(Curve curve, CurveMethod method, double[][] points) {
        double[] ts = method.parameters(points);
        int legs = curve.isClosed() ? points.length : points.length - 1;
        double polyline = 0;
        double[] chords = new double[legs];
        for (int i = 0; i < legs; i++) {
            chords[i] = distance(points[i], points[(i + 1) % points.length]);
            polyline += chords[i];
        }
        double worst = (curve.length() / polyline - 1) / WHOLE;
        for (int i = 0; i < legs; i++) {
            if (chords[i] > polyline / legs) {
                double end = i + 1 < ts.length ? curve.lengthAt(ts[i + 1]) : curve.length();
                worst = Math.max(worst, ((end - curve.lengthAt(ts[i])) / chords[i] - 1) / LEG);
            }
        }
        return worst;
    }

    private static double distance(double[] from, double[] to) {
        double distance = 0;
        for (int j = 0; j < from.length; j++) {
            distance = Math.hypot(distance, to[j] - from[j]);
        }
        return distance;
    }
}
