package dev.poyraz.siting.investor;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.poyraz.platform.Bounds;
import dev.poyraz.platform.Names;
import dev.poyraz.platform.Refusal;
import dev.poyraz.science.finance.Investment;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What one turbine costs and earns, in any one currency. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Costs(
        @Schema(description = "Only a label", examples = "EUR") @Nullable
        String currency,

        @Schema(required = true, description = "Installed, for each kW of rating") @Nullable
        Double capitalPerKw,

        @Schema(required = true) @Nullable Double pricePerMwh,

        @Schema(description = "3% of the capital by default") @Nullable
        Double yearlyPerKw,

        @Schema(defaultValue = "20") @Nullable Integer lifetimeYears,

        @Schema(defaultValue = "0.08", description = "Above inflation") @Nullable
        Double discountRate) {
    private static final double MOST_MONEY = 1e12;
    private static final int LONGEST_CURRENCY = 12;

    public String label() {
        return Names.oneLine(requireNonNullElse(currency, ""));
    }

    Investment of(double ratedPowerKw) {
        Refusal.require(
                label().length() <= LONGEST_CURRENCY,
                "costs.currency",
                "Name the currency in up to " + LONGEST_CURRENCY + " characters, such as EUR.");
        double capital =
                new Bounds("costs.capitalPerKw", "The capital cost", 0.01, MOST_MONEY, "per kW").require(capitalPerKw);
        return new Investment(
                ratedPowerKw * capital,
                ratedPowerKw
                        * new Bounds("costs.yearlyPerKw", "The running cost", 0, MOST_MONEY, "per kW")
                                .orElse(yearlyPerKw, 0.03 * capital),
                new Bounds("costs.pricePerMwh", "The price", 0.01, MOST_MONEY, "per MWh").require(pricePerMwh),
                new Bounds("costs.lifetimeYears", "The lifetime", 1, 50, "years").wholeOrElse(lifetimeYears, 20),
                Share.of("costs.discountRate", "The discount rate", discountRate, 0.08)
                        .share());
    }
}
