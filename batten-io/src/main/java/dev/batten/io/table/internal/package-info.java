/** What tables, model files and the command share: the wording of messages, numbers as text, and safe output. */
package dev.batten.io.table.internal;
