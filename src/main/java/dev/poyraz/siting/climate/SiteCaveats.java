package dev.poyraz.siting.climate;

import dev.poyraz.platform.Digits;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Collects warnings about sites, so that one that holds for many is said once. */
public final class SiteCaveats<T> {
    private static final int MOST_NAMED = 3;

    private final List<T> sites;
    private final Function<T, String> name;
    private final List<String> warnings = new ArrayList<>();

    public SiteCaveats(List<T> sites, Function<T, String> name) {
        this.sites = sites;
        this.name = name;
    }

    /** Words the warning for the sites that it affects, and names them unless they are all. */
    public void where(Predicate<T> affects, Function<List<T>, String> warning) {
        List<T> affected = sites.stream().filter(affects).toList();
        if (affected.isEmpty()) {
            return;
        }
        String which = affected.size() == sites.size()
                ? ""
                : " This concerns " + Digits.listed(affected.stream().map(name).toList(), MOST_NAMED) + ".";
        warnings.add(warning.apply(affected) + which);
    }

    public List<String> warnings() {
        return warnings;
    }

    /** A figure of several sites: one value, or the least and the most. */
    public static <T> String range(List<T> sites, ToDoubleFunction<T> figure, DoubleFunction<String> format) {
        DoubleSummaryStatistics values = sites.stream().mapToDouble(figure).summaryStatistics();
        String least = format.apply(values.getMin());
        String most = format.apply(values.getMax());
        return least.equals(most) ? least : least + " to " + most;
    }
}
