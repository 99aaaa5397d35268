/** From a table to a grid or scattered points, and their surface. */
package dev.batten.cli.surface;
