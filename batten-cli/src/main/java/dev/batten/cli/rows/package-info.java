/** From fitted functions to each command's rows of results. */
package dev.batten.cli.rows;
