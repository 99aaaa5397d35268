/** From a file or standard input to a table or a model, and from an option to the columns that it names. */
package dev.batten.cli.table;
