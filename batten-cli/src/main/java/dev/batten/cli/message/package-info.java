/** The wording of refusals, notes and help. */
package dev.batten.cli.message;
