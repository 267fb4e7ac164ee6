package dev.poyraz.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class InterruptionsTest {
    private final Interruptions interruptions = new Interruptions();

    @Test
    void aShutdownEndsAWaitAndLeavesTheThreadFitToTidyUp() {
        assertThatThrownBy(() -> interruptions.allowDuring(() -> {
                    CompletableFuture.runAsync(interruptions::begin).join();
                    try (OrderedWork<Object> work = new OrderedWork<>(0, done -> {})) {
                        work.add(() -> {
                            new CountDownLatch(1).await();
                            return "never";
                        });
                    }
                }))
                .isInstanceOf(Jobs.Stopping.class);

        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void workThatHasEndedIsLeftAloneAndNoMoreBegins() {
        AtomicBoolean begun = new AtomicBoolean();
        interruptions.allowDuring(() -> {});

        interruptions.begin();

        assertThat(Thread.interrupted()).isFalse();
        assertThatThrownBy(() -> interruptions.allowDuring(() -> begun.set(true)))
                .isInstanceOf(Jobs.Stopping.class);
        assertThat(begun).isFalse();
    }

    @Test
    void withoutAShutdownAFailureIsTheWorksOwn() {
        assertThatThrownBy(() -> interruptions.allowDuring(() -> {
                    throw new IOException("unreadable");
                }))
                .isInstanceOf(IOException.class);
    }
}
