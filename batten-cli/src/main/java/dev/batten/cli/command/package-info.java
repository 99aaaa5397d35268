/**
 * One class for each command. It declares its options, reads them into a typed request, and leads that through the
 * stages.
 */
package dev.batten.cli.command;
