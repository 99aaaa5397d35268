package dev.batten.testing;

import dev.batten.data.Samples;
import dev.batten.function.Spline;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Every method of the catalogue, with its main options, for the tests of shared behaviour. */
public final class Subjects {
    public static final List<Subject> ALL = Stream.of(ClassicalSubjects.ALL, ShapeSubjects.ALL, SmoothingSubjects.ALL)
            .flatMap(List::stream)
            .toList();

    /** One subject fitted to one draw of data. */
    public record Trial(Subject subject, Samples samples, Spline spline, SplittableRandom random) {
        public double[] queries(int count) {
            return Awkward.queries(random, spline.breaks(), count);
        }

        /** Returns the largest size that the curve reaches, against which rounding is judged. */
        public double size() {
            return Awkward.size(spline.shape().range());
        }
    }

    public interface Check {
        void run(Trial trial) throws Exception;
    }

    private Subjects() {}

    /** Runs a check on every subject, and names the subject and the seed if it fails. */
    public static void forEach(long seed, Check check) {
        for (Subject subject : ALL) {
            SplittableRandom random = new SplittableRandom(seed);
            Samples samples = subject.draw(random);
            try {
                check.run(new Trial(subject, samples, subject.method().fit(samples), random));
            } catch (Exception | AssertionError failure) {
                throw new AssertionError(subject + " on " + samples + ", seed " + seed + ": " + failure, failure);
            }
        }
    }
}
