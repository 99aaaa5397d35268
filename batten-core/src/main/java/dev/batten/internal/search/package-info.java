/** Finds the piece that holds a query. */
package dev.batten.internal.search;
