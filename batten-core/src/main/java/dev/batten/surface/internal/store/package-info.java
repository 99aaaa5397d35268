/** Takes a surface of any form apart into named numbers, and rebuilds it. */
package dev.batten.surface.internal.store;
