package dev.batten.smooth.internal.monotone;

import dev.batten.smooth.internal.penalised.SampleDiagnostics;
import dev.batten.smooth.internal.units.ScaledSamples;

/**
 * The step that minimises the quadratic model of the monotone problem about a curve, with a logarithmic barrier on every
 * slope and secant. Like {@code InformationFilter} it sweeps along the samples, and carries the cost of all that lies behind as a
 * function of the changes in one value and one slope.
 */
final class NewtonStep {
    private static final int RULE_SIZE = 7;

    final double[] values;
    final double[] slopes;
    final double[] secants;

    private final ScaledSamples data;
    private final double rho;
    private final RisingCurve curve;
    private final LogBarrier onSlopes;
    private final LogBarrier onSecants;

    /** Its unknowns are the changes in a gap's far slope, its secant, its near value and its near slope. */
    private final GivensTriangle cost = new GivensTriangle();

    /** For each gap, how the far slope and the secant follow from the near value and slope. */
    private final double[] rules;

    NewtonStep(ScaledSamples data, double rho, RisingCurve curve, LogBarrier onSlopes, LogBarrier onSecants) {
        this.data = data;
        this.rho = rho;
        this.curve = curve;
        this.onSlopes = onSlopes;
        this.onSecants = onSecants;
        values = new double[data.size];
        slopes = new double[data.size];
        secants = new double[data.size - 1];
        rules = new double[Math.multiplyExact(RULE_SIZE, secants.length)];
    }

    /** Finds the step towards the optimum for a barrier of strength mu. */
    void solve(double mu) {
        cost.clear();
        for (int i = secants.length - 1; i >= 0; i--) {
            join(i + 1, mu);
            cross(i, i, i + 1, mu);
            int at = RULE_SIZE * i;
            rules[at] = cost.target1;
            rules[at + 1] = cost.factor12;
            rules[at + 2] = cost.factor13;
            rules[at + 3] = cost.target0;
            rules[at + 4] = cost.factor01;
            rules[at + 5] = cost.factor02;
            rules[at + 6] = cost.factor03;
        }
        join(0, mu);
        slopes[0] = cost.target3;
        values[0] = cost.target2 - cost.factor23 * slopes[0];
        for (int i = 0; i < secants.length; i++) {
            int at = RULE_SIZE * i;
            secants[i] = rules[at] - rules[at + 1] * values[i] - rules[at + 2] * slopes[i];
            slopes[i + 1] =
                    rules[at + 3] - rules[at + 4] * secants[i] - rules[at + 5] * values[i] - rules[at + 6] * slopes[i];
            values[i + 1] = values[i] + data.gaps[i] * secants[i];
        }
    }

    /** Returns how fast each fitted value follows its own y, from the variance that the other samples leave it. */
    SampleDiagnostics leverages(double mu) {
        int last = data.size - 1;
        double[] rights = new double[3 * data.size];
        cost.clear();
        for (int i = last - 1; i >= 0; i--) {
            join(i + 1, mu);
            cross(i, i, i + 1, mu);
            rights[3 * i] = cost.weight2;
            rights[3 * i + 1] = cost.factor23;
            rights[3 * i + 2] = cost.weight3;
        }
        SampleDiagnostics points = new SampleDiagnostics(data.size);
        GivensTriangle others = new GivensTriangle();
        cost.clear();
        for (int i = 0; i <= last; i++) {
            others.clear();
            others.add(cost.weight2, 1, cost.factor23, 0);
            others.add(rights[3 * i], 1, rights[3 * i + 1], 0);
            others.add(cost.weight3 + rights[3 * i + 2] + onSlopes.weight(i), 1, 0);
            points.setOdds(i, data.w[i] * (1 / others.weight2 + others.factor23 * others.factor23 / others.weight3));
            if (i < last) {
                join(i, mu);
                cross(i, i + 1, i, mu);
            }
        }
        return points;
    }

    private void join(int sample, double mu) {
        cost.add(data.w[sample], 1, 0, curve.residuals[sample]);
        cost.add(onSlopes.weight(sample), 1, onSlopes.target(sample, mu));
    }

    /** Carries the cost over a gap, from the sample at its far end to that at its near end. */
    private void cross(int gap, int near, int far, double mu) {
        double valueWeight = cost.weight2;
        double lever = cost.factor23;
        double valueTarget = cost.target2;
        double slopeWeight = cost.weight3;
        double slopeTarget = cost.target3;
        double h = data.gaps[gap];
        double stiffness = rho / h;
        int sense = far - near;
        cost.clear();
        if (curve.rests(gap)) {
            double kappa = curve.sharpness(gap);
            double s = curve.secants[gap];
            double nearRoot = Math.sqrt(curve.slopes[near]);
            double farRoot = Math.sqrt(curve.slopes[far]);
            cost.add(stiffness * kappa / (2 * farRoot), 1, 0, 0, 0, -curve.slopes[far]);
            cost.add(stiffness * kappa / (2 * nearRoot), 1, -curve.slopes[near]);
            cost.add(stiffness / s, farRoot, -kappa, 0, nearRoot, -kappa * s / 2);
        } else {
            cost.add(stiffness, 1, 0, 0, -1, -sense * curve.turns[gap]);
            cost.add(3 * stiffness, 1, -2, 0, 1, -curve.twists[gap]);
        }
        cost.add(onSecants.weight(gap), 1, 0, 0, onSecants.target(gap, mu));
        cost.add(slopeWeight, 1, 0, 0, 0, slopeTarget);
        cost.add(valueWeight, lever, sense * h, 1, 0, valueTarget);
    }
}
