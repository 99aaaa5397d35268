/** The work of each command. */
package dev.batten.cli.command;
