package dev.poyraz.testing;

import dev.poyraz.science.turbine.PowerCurve;
import dev.poyraz.science.turbine.Turbine;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Small synthetic files whose results can be worked out by hand. */
public final class Samples {
    public static final String CURVE = "Wind speed (m/s),Power (kW)\n4,50\n8,700\n12,2000\n25,2000\n";
    public static final String MONTHS = "JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC,ANN";

    private Samples() {}

    /** The turbine of {@link #CURVE} with an 80 m rotor, on which the Betz limit trims it near 5.5 m/s. */
    public static Turbine turbine() {
        PowerCurve curve = new PowerCurve(List.of(
                PowerCurve.Point.of(4, 50),
                PowerCurve.Point.of(8, 700),
                PowerCurve.Point.of(12, 2000),
                PowerCurve.Point.of(25, 2000)));
        return new Turbine(curve, Math.PI * 40 * 40, 2000, 25);
    }

    /** A header in NASA POWER's layout, for a site at 38.5°N 27°E and 1,000 m. */
    public static String header(String... moreLines) {
        return """
                -BEGIN HEADER-
                NASA/POWER layout, synthetic values
                Location: Latitude  38.5   Longitude 27.0
                Elevation from MERRA-2: region = 1000.0 meters
                Mark of missing data: -999
                Parameter(s):
                %s
                WS10M  Speed at 10 m (m/s)
                WS50M  Speed at 50 m (m/s)
                T2M  Temperature (C)
                PS  Pressure (kPa)
                -END HEADER-
                """.formatted(String.join("\n", moreLines));
    }

    /** A record for each hour from one day up to another, with the cells that {@code values} gives. */
    public static String hourly(String columns, String from, String until, Function<LocalDateTime, String> values) {
        StringBuilder csv = new StringBuilder(header())
                .append("YEAR,MO,DY,HR,")
                .append(columns)
                .append('\n');
        LocalDateTime end = LocalDate.parse(until).atStartOfDay();
        for (LocalDateTime time = LocalDate.parse(from).atStartOfDay(); time.isBefore(end); time = time.plusHours(1)) {
            csv.append(time.getYear() + "," + time.getMonthValue() + "," + time.getDayOfMonth() + "," + time.getHour()
                    + "," + values.apply(time) + "\n");
        }
        return csv.toString();
    }

    /** One year of monthly means: 7 m/s at 50 m, in standard air at the ground. */
    public static String monthly() {
        return header() + "PARAMETER,YEAR," + MONTHS + "\nWS50M,2020" + ",7".repeat(13) + "\nT2M,2020"
                + ",15".repeat(13) + "\nPS,2020" + ",101.325".repeat(13) + "\n";
    }

    public static Map<String, Object> assessment(String datasetId) {
        return Map.of("datasetId", datasetId, "turbine", Map.of("library", "mars-250"));
    }
}
