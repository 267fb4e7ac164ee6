package dev.poyraz.turbine;

import dev.poyraz.platform.Refusal;
import dev.poyraz.science.turbine.Mars250;
import dev.poyraz.science.turbine.Turbine;
import dev.poyraz.science.turbine.Windspire;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The turbines that come with Poyraz. */
public enum LibraryTurbine {
    MARS_250("mars-250", "Mars Enerji 250 kW", "the fitted curve of Mengi and Metlek (2020)", Mars250.HUB_HEIGHT_M),
    WINDSPIRE(
            "windspire",
            "Windspire-class 1.2 kW, vertical axis (modelled)",
            "a curve modelled from its published size and peak power",
            Windspire.HUB_HEIGHT_M);

    private final String id;
    private final String title;
    private final String origin;
    private final double hubHeightM;

    LibraryTurbine(String id, String title, String origin, double hubHeightM) {
        this.id = id;
        this.title = title;
        this.origin = origin;
        this.hubHeightM = hubHeightM;
    }

    static LibraryTurbine withId(String id) {
        return Arrays.stream(values())
                .filter(turbine -> turbine.id.equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "turbine",
                        "The library has no turbine \"" + id + "\". It has: "
                                + Arrays.stream(values())
                                        .map(LibraryTurbine::id)
                                        .collect(Collectors.joining(", ")) + "."));
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public double hubHeightM() {
        return hubHeightM;
    }

    ChosenTurbine chosen() {
        Turbine turbine = switch (this) {
            case MARS_250 -> Mars250.turbine();
            case WINDSPIRE -> Windspire.turbine();
        };
        return new ChosenTurbine(
                title,
                origin,
                turbine,
                this,
                hubHeightM,
                this == WINDSPIRE
                        ? List.of(
                                "The power curve is modelled from the turbine's size and peak power. Use a measured curve before you decide.")
                        : List.of());
    }
}
