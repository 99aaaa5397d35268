/** Saves fitted functions as JSON and reads them back bit for bit. Start at {@link dev.batten.io.model.ModelFiles}. */
package dev.batten.io.model;
