package dev.batten.spark;

import static dev.batten.data.internal.Require.present;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;

import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * Functions of the models that {@link GroupedSplines#fit} makes, for DataFrames and for SQL.
 *
 * <p>A null argument gives null. A query has the kind of the model's x: any number, a timestamp, or else a date or
 * timestamp_ntz. Over time, rates are per second and integrals are in y times seconds. A query outside the domain fails
 * the job, unless the model is periodic or {@linkplain #withExtrapolation told otherwise}.
 */
public final class SplineFunctions {
    private static final String VALUE = "batten_value";
    private static final String DERIVATIVE = "batten_derivative";
    private static final String STANDARD_ERROR = "batten_standard_error";
    private static final String INTEGRAL = "batten_integral";
    private static final String WITH_EXTRAPOLATION = "batten_with_extrapolation";
    private static final String DESCRIBE = "batten_describe";

    private SplineFunctions() {}

    /**
     * Makes the functions of this class available to a session's SQL, with the same arguments, as {@code batten_value},
     * {@code batten_derivative}, {@code batten_standard_error}, {@code batten_integral}, {@code
     * batten_with_extrapolation} and {@code batten_describe}.
     *
     * @param spark the session
     */
    public static void register(SparkSession spark) {
        Grouping.requireClassic(present(spark, "spark")::sparkContext);
        var functions = spark.udf();
        functions.register(VALUE, valueFunction());
        functions.register(DERIVATIVE, derivativeFunction());
        functions.register(STANDARD_ERROR, errorFunction());
        functions.register(INTEGRAL, integralFunction());
        functions.register(WITH_EXTRAPOLATION, extrapolationFunction());
        functions.register(DESCRIBE, describeFunction());
    }

    /**
     * {@return the value of each row's model}
     *
     * @param model the models
     * @param x the positions
     */
    public static Column value(Column model, Column x) {
        return valueFunction().withName(VALUE).apply(present(model, "model"), present(x, "x"));
    }

    /**
     * {@return a derivative of each row's model}
     *
     * @param model the models
     * @param x the positions
     * @param order 0 for the value, 1 for the slope, and so on
     */
    public static Column derivative(Column model, Column x, int order) {
        Require.derivativeOrder(order);
        return derivativeFunction().withName(DERIVATIVE).apply(present(model, "model"), present(x, "x"), lit(order));
    }

    /**
     * {@return the standard error of a model's value} It is null if the model was fitted without {@link
     * GroupedSplines#withStandardErrors}, or passes through every sample. In SQL it is {@code batten_standard_error}.
     *
     * @param model a column of models
     * @param x where to evaluate
     */
    public static Column standardError(Column model, Column x) {
        return errorFunction().withName(STANDARD_ERROR).apply(present(model, "model"), present(x, "x"));
    }

    /**
     * {@return the definite integral of each row's model}
     *
     * @param model the models
     * @param from the lower limits
     * @param to the upper limits
     */
    public static Column integral(Column model, Column from, Column to) {
        return integralFunction()
                .withName(INTEGRAL)
                .apply(present(model, "model"), present(from, "from"), present(to, "to"));
    }

    /**
     * {@return the same models with another behaviour outside their domains} Each is written anew, so do this before a
     * join repeats them.
     *
     * @param model the models
     * @param extrapolation {@code error}, {@code nan}, {@code clamp}, {@code linear}, {@code extend} or {@code periodic}
     */
    public static Column withExtrapolation(Column model, String extrapolation) {
        GroupModel.parseExtrapolation(present(extrapolation, "extrapolation"));
        return extrapolationFunction().withName(WITH_EXTRAPOLATION).apply(present(model, "model"), lit(extrapolation));
    }

    /**
     * {@return a struct of strings about each row's model} Its fields are {@code method}, {@code chosen_method} (what
     * {@code auto} chose, or else null), {@code x_type}, {@code extrapolation}, and the ends of the domain,
     * {@code x_min} and {@code x_max}, which cast exactly to the type of x.
     *
     * @param model the models
     */
    public static Column describe(Column model) {
        return describeFunction().withName(DESCRIBE).apply(present(model, "model"));
    }

    private static UserDefinedFunction valueFunction() {
        ModelCache models = new ModelCache();
        UDF2<Object, Object, Double> value = (model, x) ->
                model == null || x == null ? null : models.get(model).derivative(x, 0);
        return udf(value, DataTypes.DoubleType);
    }

    private static UserDefinedFunction derivativeFunction() {
        ModelCache models = new ModelCache();
        UDF3<Object, Object, Object, Double> derivative =
                (model, x, order) -> model == null || x == null || order == null
                        ? null
                        : models.get(model).derivative(x, whole(order));
        return udf(derivative, DataTypes.DoubleType);
    }

    private static UserDefinedFunction errorFunction() {
        ModelCache models = new ModelCache();
        UDF2<Object, Object, Double> error = (model, x) ->
                model == null || x == null ? null : models.get(model).standardError(x);
        return udf(error, DataTypes.DoubleType);
    }

    private static UserDefinedFunction integralFunction() {
        ModelCache models = new ModelCache();
        UDF3<Object, Object, Object, Double> integral = (model, from, to) -> model == null || from == null || to == null
                ? null
                : models.get(model).integral(from, to);
        return udf(integral, DataTypes.DoubleType);
    }

    private static UserDefinedFunction extrapolationFunction() {
        ModelCache models = new ModelCache();
        UDF2<Object, Object, byte[]> rewrite = (model, name) -> model == null || name == null
                ? null
                : ModelBytes.write(models.get(model).withExtrapolation(name.toString()));
        return udf(rewrite, DataTypes.BinaryType);
    }

    private static UserDefinedFunction describeFunction() {
        ModelCache models = new ModelCache();
        UDF1<Object, Row> describe = model -> model == null ? null : description(models.get(model));
        return udf(
                describe,
                StructType.fromDDL("method string, chosen_method string, x_type string, extrapolation string,"
                        + " x_min string, x_max string"));
    }

    private static Row description(GroupModel model) {
        AbscissaType xType = model.xType();
        return RowFactory.create(
                model.method(),
                model.chosenMethod().isEmpty() ? null : model.chosenMethod(),
                xType.label,
                model.extrapolation(),
                xType.valueAt(model.curve().first()).toString(),
                xType.valueAt(model.curve().last()).toString());
    }

    private static int whole(Object order) {
        if (order instanceof Number number && number.doubleValue() == number.intValue()) {
            return number.intValue();
        }
        throw new SplineException("The order of a derivative cannot be " + order + ". Give a whole number.");
    }
}
