/**
 * Draws {@link dev.batten.cli.plot.LinePlot}s and {@link dev.batten.cli.plot.SurfacePlot}s as SVG. No font is
 * consulted and no locale: the same input gives the same file.
 */
package dev.batten.cli.plot;
