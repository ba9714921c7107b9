# What the R peers share. A peer is run as: Rscript FILE TASK DATA_FOLDER.
arguments <- commandArgs(trailingOnly = TRUE)

# A column that the benchmark wrote, as doubles.
column <- function(name) {
  path <- file.path(arguments[2], name)
  readBin(path, "double", file.size(path) / 8, endian = "little")
}

# The least time of a few runs of work(), and its answer. Quick work is repeated within a run.
best_time <- function(work, runs = 3, repeats = 1) {
  seconds <- Inf
  for (run in seq_len(runs)) {
    gc()
    start <- Sys.time()
    for (i in seq_len(repeats)) answer <- work()
    seconds <- min(seconds, as.numeric(Sys.time() - start, units = "secs") / repeats)
  }
  list(seconds = seconds, answer = answer)
}

# Runs the task named on the command line. It returns what best_time() does.
serve <- function(tasks, package) {
  result <- tasks[[arguments[1]]]()
  cat(sprintf(
    '{"seconds": %.9g, "answer": [%s], "version": "R %s, %s %s"}\n',
    result$seconds, paste(sprintf("%.17g", result$answer), collapse = ", "),
    getRversion(), package, packageVersion(package)
  ))
}
