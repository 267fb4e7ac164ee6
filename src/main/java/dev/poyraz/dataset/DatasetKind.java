package dev.poyraz.dataset;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Refusal;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a data set holds, as its user says when uploading. */
public enum DatasetKind {
    CLIMATE("Climate or mast"),
    SCADA("SCADA"),
    TABLE("Plain table"),
    POWER_CURVE("Power curve"),
    GAIN_TABLE("Gain table of a turbine pair"),
    MODEL("Trained model");

    private final String label;

    DatasetKind(String label) {
        this.label = label;
    }

    static DatasetKind parse(@Nullable String text) {
        return Arrays.stream(values())
                .filter(kind -> kind.toString().equals(text))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "kind",
                        "The kind must be one of: "
                                + Arrays.stream(values()).map(String::valueOf).collect(Collectors.joining(", "))
                                + "."));
    }

    public String label() {
        return label;
    }

    /** Whether it is one file, to which nothing can be appended. */
    public boolean isOneFile() {
        return this != CLIMATE && this != SCADA && this != TABLE;
    }

    /** What its series is made up of. */
    public String unitNoun() {
        return this == SCADA ? "turbine" : "site";
    }

    @JsonValue
    @Override
    public String toString() {
        return Names.ofConstant(this);
    }
}
