/** Draws samples, curves and bands, with a legend. */
package dev.batten.cli.plot.line;
