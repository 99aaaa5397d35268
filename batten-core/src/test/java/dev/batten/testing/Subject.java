package dev.batten.testing;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.function.Method;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;

/** A method as the shared property tests see it: the data it serves, and what it promises beyond the common rules. */
public record Subject(Specs specs, Data data, int fewest, int most, Set<Trait> traits) {
    /** Draws n samples that the method serves. */
    public interface Data {
        Samples draw(SplittableRandom random, int n);
    }

    /** Gives the spec for data whose x and y were multiplied by the factors; it differs if an option has a unit. */
    public interface Specs {
        String inUnits(double xFactor, double yFactor);
    }

    public enum Trait {
        /** Passes near the samples, and uses their weights. */
        SMOOTHS,
        /** Each piece stays between its two data values. */
        MONOTONE_PIECES,
        /** Constant pieces. */
        STEPS,
        /** Given derivatives or end conditions bend the curve through two samples. */
        BENDS_TWO_POINTS,
        /** Wraps by default. */
        PERIODIC
    }

    public static Subject of(String spec, Data data, Trait... traits) {
        return of((xFactor, yFactor) -> spec, data, traits);
    }

    public static Subject of(Specs specs, Data data, Trait... traits) {
        Set<Trait> set = EnumSet.noneOf(Trait.class);
        set.addAll(Arrays.asList(traits));
        return new Subject(specs, data, 2, 24, set);
    }

    /** Limits the number of samples drawn. */
    public Subject sized(int fewest, int most) {
        return new Subject(specs, data, fewest, most, traits);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public Method method() {
        return Methods.parse(toString());
    }

    public Samples draw(SplittableRandom random) {
        return data.draw(random, random.nextInt(fewest, most + 1));
    }

    @Override
    public String toString() {
        return specs.inUnits(1, 1);
    }
}
