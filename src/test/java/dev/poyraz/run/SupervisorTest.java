package dev.poyraz.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.poyraz.platform.OrderedWork;
import dev.poyraz.platform.Refusal;
import dev.poyraz.science.Checkpoint;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SupervisorTest {
    private static final Duration LONG = Duration.ofMinutes(1);
    private static final Duration SHORT = Duration.ofMillis(100);

    @Test
    void anUnwantedComputationEndsWithAllItsThreadsThoughItNeverReports() {
        Supervisor supervisor = new Supervisor(LONG, LONG);
        CountDownLatch begun = new CountDownLatch(2);
        CountDownLatch ended = new CountDownLatch(2);
        Computation<String> computation = start(progress -> {
            try (OrderedWork<String> work = new OrderedWork<>(2, done -> {})) {
                for (int task = 0; task < 2; task++) {
                    work.add(() -> {
                        begun.countDown();
                        try {
                            return endless();
                        } finally {
                            ended.countDown();
                        }
                    });
                }
                work.finish();
            }
            return "done";
        });

        assertThat(supervisor.await("run", computation, progress -> begun.getCount() > 0))
                .isEmpty();

        assertThat(ended.getCount()).isZero();
        assertThat(supervisor.stuckRuns()).isEmpty();
    }

    @Test
    void aSilentComputationFailsWithoutAnyoneCancellingIt() {
        Computation<String> computation = start(progress -> endless());

        assertThatThrownBy(() -> new Supervisor(SHORT, LONG).await("run", computation, progress -> true))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("made no progress");
        assertThat(computation.isAlive()).isFalse();
    }

    @Test
    void aComputationIsStuckForAsLongAsOneOfItsThreadsIgnoresTheStop() {
        Supervisor supervisor = new Supervisor(LONG, SHORT);
        CompletableFuture<String> begun = new CompletableFuture<>();
        CompletableFuture<String> release = new CompletableFuture<>();
        Computation<String> computation = start(progress -> {
            try (OrderedWork<String> work = new OrderedWork<>(1, done -> {})) {
                work.add(() -> {
                    begun.complete("");
                    return release.join();
                });
                work.finish();
            }
            return "done";
        });

        assertThat(supervisor.await("deaf", computation, progress -> !begun.isDone()))
                .isEmpty();
        assertThat(supervisor.stuckRuns()).containsExactly("deaf");

        release.complete("");
        await().until(() -> supervisor.stuckRuns().isEmpty());
    }

    @Test
    void whatAComputationThrowsReachesItsWorker() {
        Computation<String> computation = start(progress -> {
            throw new OutOfMemoryError("expected by the test");
        });

        assertThatThrownBy(() -> new Supervisor(LONG, LONG).await("run", computation, progress -> true))
                .isInstanceOf(OutOfMemoryError.class);
    }

    private static Computation<String> start(Function<Progress, String> work) {
        return Computation.start("test", work, chart -> {});
    }

    private static String endless() {
        while (true) {
            Checkpoint.pass();
            LockSupport.parkNanos(1_000_000);
        }
    }
}
