/** From a table to a grid, and its surface. */
package dev.batten.cli.surface;
