source("harness.R")
library(survival)

# One run, since the benchmark times the whole process.
fit_csv <- function() {
  best_time(runs = 1, function() {
    data <- read.csv(arguments[2])
    fit <- survreg(Surv(time, event) ~ 1, data = data, dist = "weibull")
    c(1 / fit$scale, exp(coef(fit)), fit$loglik[1])
  })
}

serve(list(fit_csv = fit_csv), "survival")
