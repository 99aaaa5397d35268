/** From series, or a model file, to a spline for each group and y column. */
package dev.batten.cli.spline;
