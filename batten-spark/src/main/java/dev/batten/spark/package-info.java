/**
 * Splines per group on Apache Spark. {@link dev.batten.spark.GroupedSplines} resamples, fills and fits a DataFrame, and
 * {@link dev.batten.spark.SplineFunctions} evaluates the fitted models.
 */
@NullMarked
package dev.batten.spark;

import org.jspecify.annotations.NullMarked;
