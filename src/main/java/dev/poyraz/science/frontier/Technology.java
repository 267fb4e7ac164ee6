package dev.poyraz.science.frontier;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How output depends on the inputs, all in logarithms. */
public enum Technology {
    COBB_DOUGLAS,
    /** Adds half of each square, then the product of each pair. Nothing is centred, as in FRONTIER's examples. */
    TRANSLOG;

    /** A regressor: the input at the first place, times that at the second unless it is negative. */
    public record Term(int first, int second) {
        public boolean isLinear() {
            return second < 0;
        }

        public double[] of(List<double[]> logInputs) {
            double[] values = logInputs.get(first);
            return isLinear()
                    ? values
                    : IntStream.range(0, values.length)
                            .mapToDouble(row -> (first == second ? 0.5 : 1)
                                    * values[row]
                                    * logInputs.get(second)[row])
                            .toArray();
        }
    }

    public List<Term> terms(int inputs) {
        List<Term> terms = new ArrayList<>();
        IntStream.range(0, inputs).forEach(input -> terms.add(new Term(input, -1)));
        if (this == TRANSLOG) {
            IntStream.range(0, inputs).forEach(input -> terms.add(new Term(input, input)));
            IntStream.range(0, inputs)
                    .forEach(first ->
                            IntStream.range(first + 1, inputs).forEach(second -> terms.add(new Term(first, second))));
        }
        return terms;
    }
}
