package dev.poyraz.science.frontier;

/** What a unit's residuals say about its inefficiency u: a normal with mean z·scale, cut off below zero. */
record Posterior(double z, double scale, NormalTail tail) {
    static Posterior of(double z, double scale) {
        return new Posterior(z, scale, NormalTail.at(z));
    }

    double mean() {
        return scale * tail.excess();
    }

    double variance() {
        return scale * scale * (1 - tail.ratio() * tail.excess());
    }

    /** E[exp(-weight·u)], with the interval of Horrace and Schmidt (1996). */
    Efficiency efficiency(double weight) {
        double spread = weight * scale;
        double mean =
                Math.exp(spread * (spread / 2 - z) + NormalTail.at(z - spread).logCdf() - tail.logCdf());
        return new Efficiency(mean, Math.exp(-weight * exceeded(0.025)), Math.exp(-weight * exceeded(0.975)));
    }

    private double exceeded(double probability) {
        return scale * (z - NormalTail.quantile(Math.log(probability) + tail.logCdf()));
    }
}
