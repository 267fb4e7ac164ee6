package dev.poyraz.run;

import dev.poyraz.platform.Refusal;
import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All analyses that the application has. */
@ApplicationScoped
class Analyses {
    private final List<Analysis<?>> all;

    Analyses(@All List<Analysis<?>> all) {
        this.all = all.stream().sorted(Comparator.comparing(Analysis::title)).toList();
    }

    List<Analysis<?>> all() {
        return all;
    }

    Optional<Analysis<?>> find(@Nullable String kind) {
        return all.stream().filter(analysis -> analysis.kind().equals(kind)).findFirst();
    }

    Analysis<?> require(@Nullable String kind) {
        return find(kind)
                .orElseThrow(() -> Refusal.invalid(
                        "kind",
                        "The kind of run must be one of: "
                                + all.stream().map(Analysis::kind).collect(Collectors.joining(", ")) + "."));
    }
}
