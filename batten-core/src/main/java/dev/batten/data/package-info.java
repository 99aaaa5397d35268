/** What goes into a fit (samples and grids), and the exceptions that say why it could not be done. */
package dev.batten.data;
