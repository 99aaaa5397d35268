/**
 * Parametric curves in any number of dimensions. {@link dev.batten.curve.CurveMethod} draws one through points, and
 * {@link dev.batten.curve.ControlPolygon} shapes one from B-splines.
 */
package dev.batten.curve;
