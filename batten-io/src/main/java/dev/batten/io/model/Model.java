package dev.batten.io.model;

/**
 * What one model file holds. Models are immutable and safe across threads. Later versions may add kinds, so a switch
 * needs a default, and a chain of {@code instanceof} a last branch.
 */
public sealed interface Model permits SplineModel, CurveModel, SurfaceModel, TensorModel {}
