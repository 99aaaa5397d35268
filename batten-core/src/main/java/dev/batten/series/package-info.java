/**
 * Readings over time, or over any x, with some missing. A {@link dev.batten.series.Series} holds them, and fitting it
 * gives a {@link dev.batten.series.SeriesSpline}, which evaluates, resamples and fills.
 */
package dev.batten.series;
