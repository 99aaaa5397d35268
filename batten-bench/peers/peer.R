# R on one workload, always on whole vectors. ExternalPeer.java describes the exchange.
arguments <- commandArgs(trailingOnly = TRUE)
workload <- arguments[2]
if (grepl("surface|pchip", workload)) quit()

path <- function(name) file.path(arguments[1], name)
read <- function(name) readBin(path(name), "double", file.size(path(name)) / 8, endian = "little")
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

mean_time <- function(job) {
  start <- unclass(Sys.time())
  runs <- 0
  while (unclass(Sys.time()) - start < 0.1) {
    job()
    runs <- runs + 1
  }
  (unclass(Sys.time()) - start) / runs * 1e9
}

# The lowest mean of eight rounds of 0.1 s, as JMH gives.
best_time <- function(job) min(sapply(1:8, function(round) mean_time(job)))

fitted <- fit()
writeBin(evaluate(fitted), path("values"), endian = "little")
cat(sprintf("%.0f\n", best_time(if (grepl("fit", workload)) fit else function() evaluate(fitted))))
