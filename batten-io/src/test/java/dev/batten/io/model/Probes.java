package dev.batten.io.model;

import dev.batten.data.Interval;
import dev.batten.data.SplineException;
import dev.batten.function.Spline;
import dev.batten.surface.Surface;
import dev.batten.tensor.TensorSpline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Questions to a model and their exact answers, as lines such as {@code spline 0 1 0x1.8p0 = 0x1.0p-1}: which spline,
 * the order of the derivative, and the position. A surface's have two orders and two positions. A table's say which,
 * the axis of the derivative or -1, and the point.
 */
final class Probes {
    private static final double[] FRACTIONS = {0, 0.137, 0.5, 0.861, 1, 1.05};

    private Probes() {}

    static List<String> of(Model model) {
        List<String> questions = new ArrayList<>();
        List<Spline> splines = Models.splines(model);
        for (int i = 0; i < splines.size(); i++) {
            List<Double> places = places(splines.get(i).domain());
            places.add(splines.get(i).breaks()[1]);
            for (int order = 0; order <= 2; order++) {
                for (double x : places) {
                    questions.add("spline " + i + " " + order + " " + Double.toHexString(x));
                }
            }
        }
        if (model instanceof SurfaceModel held) {
            for (double x : places(held.surface().function().domainX())) {
                for (double y : places(held.surface().function().domainY())) {
                    String orders = List.of("0 0", "0 0", "0 0", "1 0", "0 1").get(questions.size() % 5);
                    questions.add("surface " + orders + " " + Double.toHexString(x) + " " + Double.toHexString(y));
                }
            }
        }
        if (model instanceof TensorModel held) {
            for (int i = 0; i < held.tensors().size(); i++) {
                addQuestions(i, held.tensors().get(i).function(), questions);
            }
        }
        return answered(model, questions);
    }

    /** The first point is a node. */
    private static void addQuestions(int index, TensorSpline table, List<String> questions) {
        for (int along = -1; along < table.dimension(); along++) {
            for (int k = 0; k < FRACTIONS.length; k++) {
                var question = new StringBuilder("table " + index + " " + along);
                for (int a = 0; a < table.dimension(); a++) {
                    double x = places(table.domain(a)).get(k == 0 ? 0 : (k + a) % FRACTIONS.length);
                    question.append(' ').append(Double.toHexString(x));
                }
                questions.add(question.toString());
            }
        }
    }

    private static List<Double> places(Interval domain) {
        List<Double> places = new ArrayList<>();
        for (double fraction : FRACTIONS) {
            places.add(fraction == 1 ? domain.to() : domain.from() + fraction * domain.length());
        }
        return places;
    }

    /** Answers the lines' questions afresh. */
    static List<String> answered(Model model, List<String> lines) {
        return lines.stream()
                .map(line -> line.split(" = ", -1)[0])
                .map(question -> question + " = " + outcome(() -> ask(model, question.split(" ", -1))))
                .toList();
    }

    private static double ask(Model model, String[] words) {
        int first = Integer.parseInt(words[1]);
        int second = Integer.parseInt(words[2]);
        double x = Double.parseDouble(words[3]);
        if (model instanceof SurfaceModel held) {
            Surface surface = held.surface().function();
            double y = Double.parseDouble(words[4]);
            return first + second == 0 ? surface.value(x, y) : surface.derivative(x, y, first, second);
        }
        if (model instanceof TensorModel held) {
            double[] at = Arrays.stream(words, 3, words.length)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            int[] orders = new int[at.length];
            Arrays.setAll(orders, a -> a == second ? 1 : 0);
            return held.tensors().get(first).function().derivative(at, orders);
        }
        Spline spline = Models.splines(model).get(first);
        return second == 0 ? spline.value(x) : spline.derivative(x, second);
    }

    private static String outcome(DoubleSupplier answer) {
        try {
            return Double.toHexString(answer.getAsDouble());
        } catch (SplineException e) {
            return "refused";
        }
    }
}
