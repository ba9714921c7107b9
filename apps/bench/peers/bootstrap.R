source("harness.R")
library(boot)

classical_mean <- function() {
  x <- column("x")
  best_time(function() {
    result <- boot(x, function(values, rows) mean(values[rows]), R = 10000)
    c(sd(result$t), quantile(result$t, c(0.025, 0.975)))
  }, runs = 1)
}

serve(list(classical_mean = classical_mean), "boot")
