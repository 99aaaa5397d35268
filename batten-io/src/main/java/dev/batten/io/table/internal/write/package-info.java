/** The last stage: writes rows of delimited text, and a table that was read with its gaps filled. */
package dev.batten.io.table.internal.write;
