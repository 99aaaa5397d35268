# smooth.spline, and the mgcv model that suits the noise, on many series. PeersInR.java describes the exchange.
suppressMessages(library(mgcv))
arguments <- commandArgs(trailingOnly = TRUE)
kind <- arguments[1]
n <- as.integer(arguments[2])
places <- as.integer(arguments[3])
series <- matrix(readBin(arguments[4], "double", file.size(arguments[4]) / 8, endian = "big"), nrow = 2 * n + places)

by_mgcv <- function(x, y, at) {
  k <- min(length(unique(x)), if (n > 200) 100 else 50)
  model <- y ~ s(x, bs = "cr", k = k)
  fit <- switch(kind,
    outliers = gam(model, family = scat(), method = "REML"),
    correlated = gamm(model, data = data.frame(x, y), correlation = corAR1(), method = "REML")$gam,
    gam(model, method = "REML")
  )
  as.vector(predict(fit, data.frame(x = at)))
}

or_missing <- function(values) tryCatch(suppressWarnings(values), error = function(e) rep(NaN, places))

values <- apply(series, 2, function(numbers) {
  x <- numbers[1:n]
  y <- numbers[n + 1:n]
  at <- numbers[2 * n + 1:places]
  c(or_missing(predict(smooth.spline(x, y), at)$y), or_missing(by_mgcv(x, y, at)))
})
writeBin(as.vector(values), arguments[5], endian = "big")
