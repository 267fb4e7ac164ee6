package dev.poyraz.science.neural;

/** Improves weights an epoch at a time. */
interface Optimiser {
    /** Changes the weights in place. Returns their mean squared error, or NaN if it can do no more. */
    double epoch(double[] weights);
}
