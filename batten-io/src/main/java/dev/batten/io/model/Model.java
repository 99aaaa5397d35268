package dev.batten.io.model;

/**
 * What one model file holds. Models are immutable and safe across threads. Later versions may add kinds, so a test of
 * the kind needs a last branch for the others.
 */
public sealed interface Model permits SplineModel, CurveModel, SurfaceModel, TensorModel {}
