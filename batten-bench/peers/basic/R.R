# R on the basic workloads, always on whole vectors.
source("peers/exchange.R")
if (grepl("surface|pchip", workload)) quit()

x <- read("x")
z <- read("z")
at <- read("at_x")

if (workload == "smooth_fit") {
  fit <- function() smooth.spline(x, z, all.knots = TRUE)
  evaluate <- function(spline) predict(spline, at)$y
} else {
  fit <- function() splinefun(x, z, method = "natural", ties = "ordered")
  evaluate <- function(spline) spline(at)
}

fitted <- fit()
report(if (grepl("fit", workload)) fit else function() evaluate(fitted), evaluate(fitted))
