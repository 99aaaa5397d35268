/** What the stages of one reading share: the options, the limits, the notes, and the rows that pass between them. */
package dev.batten.io.table.internal.reading;
