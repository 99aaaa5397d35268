/** A run's streams, and what it says on standard error: notes and progress. */
package dev.batten.cli.console;
