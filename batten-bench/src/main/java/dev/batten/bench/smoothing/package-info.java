/** How near the smoothers come to known curves under several kinds of noise, beside R's, and what they cost at scale. */
package dev.batten.bench.smoothing;
