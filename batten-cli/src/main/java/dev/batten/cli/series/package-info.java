/** From a table to series: each column's role, the rows sorted by group and x, and the samples of one y. */
package dev.batten.cli.series;
