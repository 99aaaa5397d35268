package dev.batten.smooth.internal.monotone;

/**
 * A weighted sum of squares in four unknowns, kept as four squares in triangular form by rotations without square roots
 * (Gentleman, 1973). Square k is {@code weight[k] (unknown k + Σ factor[k][j] unknown j − target[k])²}, over j > k.
 */
final class GivensTriangle {
    double weight0;
    double factor01;
    double factor02;
    double factor03;
    double target0;

    double weight1;
    double factor12;
    double factor13;
    double target1;

    double weight2;
    double factor23;
    double target2;

    double weight3;
    double target3;

    void clear() {
        weight0 = 0;
        weight1 = 0;
        weight2 = 0;
        weight3 = 0;
    }

    /** Adds {@code weight (a0 unknown0 + a1 unknown1 + a2 unknown2 + a3 unknown3 − target)²}. */
    void add(double weight, double a0, double a1, double a2, double a3, double target) {
        double gain = weight * a0 * a0;
        if (gain == 0) {
            add(weight, a1, a2, a3, target);
            return;
        }
        double inverse = 1 / (weight0 + gain);
        double keep = weight0 * inverse;
        double take = weight * a0 * inverse;
        add(weight * keep, a1 - a0 * factor01, a2 - a0 * factor02, a3 - a0 * factor03, target - a0 * target0);
        weight0 += gain;
        factor01 = keep * factor01 + take * a1;
        factor02 = keep * factor02 + take * a2;
        factor03 = keep * factor03 + take * a3;
        target0 = keep * target0 + take * target;
    }

    /** Adds a square in the last three unknowns. */
    void add(double weight, double a1, double a2, double a3, double target) {
        double gain = weight * a1 * a1;
        if (gain == 0) {
            add(weight, a2, a3, target);
            return;
        }
        double inverse = 1 / (weight1 + gain);
        double keep = weight1 * inverse;
        double take = weight * a1 * inverse;
        add(weight * keep, a2 - a1 * factor12, a3 - a1 * factor13, target - a1 * target1);
        weight1 += gain;
        factor12 = keep * factor12 + take * a2;
        factor13 = keep * factor13 + take * a3;
        target1 = keep * target1 + take * target;
    }

    /** Adds a square in the last two unknowns. */
    void add(double weight, double a2, double a3, double target) {
        double gain = weight * a2 * a2;
        if (gain == 0) {
            add(weight, a3, target);
            return;
        }
        double inverse = 1 / (weight2 + gain);
        double keep = weight2 * inverse;
        double take = weight * a2 * inverse;
        add(weight * keep, a3 - a2 * factor23, target - a2 * target2);
        weight2 += gain;
        factor23 = keep * factor23 + take * a3;
        target2 = keep * target2 + take * target;
    }

    /** Adds a square in the last unknown. */
    void add(double weight, double a3, double target) {
        double gain = weight * a3 * a3;
        if (gain != 0) {
            double inverse = 1 / (weight3 + gain);
            target3 = weight3 * inverse * target3 + weight * a3 * inverse * target;
            weight3 += gain;
        }
    }
}
