/** Reads tables as people save them ({@link dev.batten.io.table.TableReader}) and writes CSV. */
package dev.batten.io.table;
