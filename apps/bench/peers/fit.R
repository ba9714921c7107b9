source("harness.R")
library(survival)

# A survreg fit, reported through named(location, scale) in our parameters.
parametric <- function(dist, named) {
  function() {
    time <- column("time")
    event <- column("event")
    best_time(function() {
      fit <- survreg(Surv(time, event) ~ 1, dist = dist)
      c(named(coef(fit), fit$scale), fit$loglik[1])
    }, repeats = if (length(time) < 1e4) 100 else 1)
  }
}
shape_and_scale <- function(location, scale) c(1 / scale, exp(location))

kaplan_meier <- function() {
  time <- column("time")
  event <- column("event")
  best_time(function() {
    fit <- survfit(Surv(time, event) ~ 1, conf.type = "log-log")
    at <- findInterval(1000, fit$time)
    c(fit$surv[at], fit$surv[at] * fit$std.err[at], fit$lower[at])
  })
}

intervals <- function() {
  lower <- column("lower")
  upper <- column("upper")
  best_time(function() {
    fit <- survreg(Surv(lower, upper, type = "interval2") ~ 1)
    c(shape_and_scale(coef(fit), fit$scale), fit$loglik[1])
  })
}

# The times and events, with the covariates x1, x2 and so on.
explained <- function() {
  covariates <- paste0("x", seq_along(list.files(arguments[2], "^x")))
  as.data.frame(sapply(c("time", "event", covariates), column))
}

regression <- function() {
  data <- explained()
  best_time(function() {
    fit <- survreg(Surv(time, event) ~ ., data)
    slopes <- seq_along(coef(fit))[-1]
    c(coef(fit)[slopes], sqrt(diag(fit$var))[slopes], fit$loglik[2])
  })
}

cox <- function() {
  data <- explained()
  best_time(function() {
    fit <- coxph(Surv(time, event) ~ ., data)
    c(coef(fit), sqrt(diag(fit$var)), fit$loglik[2])
  })
}

cox_tests <- function() {
  data <- explained()
  best_time(function() {
    fit <- coxph(Surv(time, event) ~ ., data, x = TRUE)
    c(fit$concordance["concordance"], cox.zph(fit)$table["GLOBAL", "chisq"])
  })
}

groups <- function() {
  parts <- split(data.frame(time = column("time"), event = column("event")), column("group"))
  best_time(function() sum(sapply(parts, function(part) survreg(Surv(time, event) ~ 1, part)$loglik[1])))
}

serve(list(
  weibull = parametric("weibull", shape_and_scale),
  lognormal = parametric("lognormal", c),
  logLogistic = parametric("loglogistic", shape_and_scale),
  kaplan_meier = kaplan_meier,
  intervals = intervals,
  regression = regression,
  cox = cox,
  cox_tests = cox_tests,
  groups = groups
), "survival")
