package dev.poyraz.reading.mapping;

import dev.poyraz.platform.Names;
import dev.poyraz.platform.Refusal;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why a file is not taken: a question that waits for an answer, or else a fault. */
public record Hold(String problem, @Nullable Question question) {
    /** Runs a step of reading, and gives what stopped it. */
    public static Optional<Hold> of(Runnable step) {
        try {
            step.run();
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(new Hold(Names.oneLine(refusal.getMessage()), null));
        } catch (Question.Open open) {
            return Optional.of(new Hold(open.question().text(), open.question()));
        }
    }

    /** Of several, one that the user can answer comes first. */
    public static Optional<Hold> foremost(Collection<Hold> holds) {
        return holds.stream().min(Comparator.comparing(hold -> hold.question == null));
    }

    public RuntimeException raised() {
        return question == null ? Refusal.invalid(problem) : Question.ask(problem, question.answers());
    }
}
