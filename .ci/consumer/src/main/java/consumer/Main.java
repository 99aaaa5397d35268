package consumer;

import dev.batten.Methods;
import dev.batten.function.Spline;
import java.util.Arrays;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Spline square = Methods.cubic().fit(new double[] {0, 1, 2}, new double[] {0, 1, 4});
        // A batch, so that the core looks for the vector kernels.
        double[] xs = new double[100];
        Arrays.fill(xs, 1.5);
        System.out.println(square.values(xs)[99]);
    }
}
