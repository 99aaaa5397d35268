package dev.batten.cli.surface;

import dev.batten.data.ScatteredPoints;
import dev.batten.io.model.Model;
import org.jspecify.annotations.Nullable;

/** The surface of a table, with its points if they were fitted as scattered ones. */
public record FittedSurface(Model model, @Nullable ScatteredPoints points) {}
