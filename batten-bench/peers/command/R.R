# fread, splinefun and fwrite on one thread, in a process of their own, as the batten command is. Needs r-cran-data.table.
source("peers/exchange.R")
if (!requireNamespace("data.table", quietly = TRUE)) quit()

script <- path("resample.R")
writeLines(c(
  "files <- commandArgs(trailingOnly = TRUE)",
  "rows <- data.table::fread(files[1], nThread = 1)",
  "at <- seq(rows$x[1], rows$x[nrow(rows)], by = 0.5)",
  "data.table::fwrite(list(x = at, y = splinefun(rows$x, rows$y)(at)), files[2], nThread = 1)"
), script)

results <- path("results-of-r.csv")
job <- function() stopifnot(system2("Rscript", c(script, path(paste0(workload, ".csv")), results)) == 0)
job()
report(job, data.table::fread(results)$y)
