/** SVG markup, and the size of text in it. */
package dev.batten.cli.plot.svg;
