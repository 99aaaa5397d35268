# What the R peers share: the files of ExternalPeer.java, and the clock.
arguments <- commandArgs(trailingOnly = TRUE)
workload <- arguments[2]

path <- function(name) file.path(arguments[1], name)
read <- function(name) readBin(path(name), "double", file.size(path(name)) / 8, endian = "little")

mean_time <- function(job) {
  start <- unclass(Sys.time())
  runs <- 0
  while (unclass(Sys.time()) - start < 0.1) {
    job()
    runs <- runs + 1
  }
  (unclass(Sys.time()) - start) / runs * 1e9
}

# Writes the values to compare, and prints the job's lowest mean time in eight rounds of 0.1 s, as JMH gives it.
report <- function(job, values) {
  writeBin(as.double(values), path("values"), endian = "little")
  cat(sprintf("%.0f\n", min(sapply(1:8, function(round) mean_time(job)))))
}
