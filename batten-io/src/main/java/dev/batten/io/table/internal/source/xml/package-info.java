/** XML for the formats that are written in it, read within limits and without outside entities. */
package dev.batten.io.table.internal.source.xml;
