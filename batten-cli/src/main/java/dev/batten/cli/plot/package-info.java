/**
 * Chooses what a plot shows of series, splines, curves and surfaces. The packages below draw it, and consult no font
 * and no locale: the same input gives the same file.
 */
package dev.batten.cli.plot;
