/** What all plots share: the data area, its scales, ticks and labels, and lines in it. */
package dev.batten.cli.plot.frame;
