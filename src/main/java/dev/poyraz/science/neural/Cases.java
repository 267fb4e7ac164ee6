package dev.poyraz.science.neural;

/** Scaled inputs, as columns, with the target of each row. The arrays are not copied. */
public final class Cases {
    public final double[][] inputs;
    public final double[] targets;

    public Cases(double[][] inputs, double[] targets) {
        this.inputs = inputs;
        this.targets = targets;
    }

    public double meanSquaredError(Network network, double[] weights) {
        double[] outputs = network.outputs(weights, inputs);
        double sum = 0;
        for (int row = 0; row < outputs.length; row++) {
            sum += (outputs[row] - targets[row]) * (outputs[row] - targets[row]);
        }
        return sum / outputs.length;
    }
}
