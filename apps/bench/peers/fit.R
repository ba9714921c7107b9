source("harness.R")
library(survival)

weibull <- function() {
  time <- column("time")
  event <- column("event")
  best_time(function() {
    fit <- survreg(Surv(time, event) ~ 1, dist = "weibull")
    c(1 / fit$scale, exp(coef(fit)), fit$loglik[1])
  })
}

serve(list(weibull = weibull), "survival")
