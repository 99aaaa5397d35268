/** One run's dealings with its user: options, output, notes, progress and failure. */
package dev.batten.cli.run;
