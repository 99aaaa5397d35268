/** Scores and ranks methods on series, by holding samples out. */
package dev.batten.cli.compare;
