package dev.poyraz.testing;

import java.util.function.BiFunction;

/** The files of a synthetic farm of 2 MW turbines, by the day. Days count from 1 January 2020, and each value follows from its turbine and time. */
public record DailyFarm(int turbines) {
    public static final String HEADER = "Turbine,Time,Wind speed,Power";

    public int rowsADay() {
        return 144 * turbines;
    }

    public String day(int day) {
        return days(day, 1);
    }

    public String days(int first, int count) {
        return days(first, count, (speedMs, powerKw) -> speedMs + "," + powerKw);
    }

    /** With the cells of wind and power written as given. */
    public String days(int first, int count, BiFunction<Double, Double, String> cells) {
        return Tables.rows(HEADER, count * rowsADay(), row -> {
            int step = 144 * first + row / turbines;
            int turbine = 1 + row % turbines;
            return "T0" + turbine + "," + Tables.stamp(step) + ","
                    + cells.apply(Tables.speedMs(step + turbine), Tables.powerKw(step + turbine));
        });
    }
}
