package dev.poyraz.science.wind;

import java.util.stream.IntStream;

/**
 * Annual figures from records that cover the seasons unevenly: each calendar month is averaged alone, and the months
 * are then weighted by their days. Two winters and one summer thus count as one of each.
 */
public final class TypicalYear {
    public static final double HOURS = 8766;

    private static final double[] DAYS = {31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

    private TypicalYear() {}

    /** The hours of a calendar month, where January is 0. */
    public static double hoursOf(int month) {
        return 24 * DAYS[month];
    }

    /**
     * The weight of one record of each calendar month. The weights of all records sum to 1; months without records
     * get 0 and the others share their part.
     */
    public static double[] recordWeights(int[] recordsByMonth) {
        double days = IntStream.range(0, 12)
                .filter(month -> recordsByMonth[month] > 0)
                .mapToDouble(month -> DAYS[month])
                .sum();
        double[] weights = new double[12];
        for (int month = 0; month < 12; month++) {
            weights[month] = recordsByMonth[month] == 0 ? 0 : DAYS[month] / days / recordsByMonth[month];
        }
        return weights;
    }
}
