/** Turns a table with a row for each node into fitted lookup tables, and gives their values. */
package dev.batten.cli.lookup;
