/**
 * The entry point, the list of commands, the parser and the help. A run is a pipeline: arguments, a typed request, a
 * table, series, splines, rows.
 */
package dev.batten.cli;
