/** How a single cell spells a number, a time or a missing value. Every stage asks this, and it knows none of them. */
package dev.batten.io.table.internal.syntax;
