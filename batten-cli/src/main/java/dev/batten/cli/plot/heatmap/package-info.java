/** Draws a function of two variables as a heat map with contours. */
package dev.batten.cli.plot.heatmap;
