/** The first stage: bytes become rows of text. Each format is a class that {@code Formats} picks by content. */
package dev.batten.io.table.internal.source;
