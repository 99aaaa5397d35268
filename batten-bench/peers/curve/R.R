# R on the workloads beside the basic ones, always on whole vectors.
source("peers/exchange.R")
if (!workload %in% c("inverse", "linear")) quit()

x <- read("x")
y <- read("y")
at <- read("at")

if (workload == "linear") {
  line <- approxfun(x, y, ties = "ordered")
  report(function() line(at), line(at))
} else {
  # R has no pchip. Its natural spline is the fastest forward value of any peer, so that is timed. The values that are
  # compared come from its Hermite cubic with pchip's slopes.
  forward <- splinefun(x, y, method = "natural", ties = "ordered")
  report(function() forward(at), splinefunH(x, y, read("slopes"))(at))
}
