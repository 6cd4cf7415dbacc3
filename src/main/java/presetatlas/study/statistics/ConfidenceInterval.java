package presetatlas.study.statistics;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A figure and the ends of its 95% interval. */
@API(status = INTERNAL)
public record ConfidenceInterval(double value, double low, double high) {}
