package dev.poyraz.platform;

import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Ends the process if its shutdown hangs. That is a crash, and a crash loses nothing that was acknowledged. */
@ApplicationScoped
class ExitDeadline {
    private static final Logger LOG = Logger.getLogger(ExitDeadline.class);
    private static final int SECONDS = 25;

    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) ShutdownEvent shutdown) {
        // In tests and in development, the process outlives the application.
        if (LaunchMode.current() == LaunchMode.NORMAL) {
            CompletableFuture.delayedExecutor(SECONDS, TimeUnit.SECONDS, Runnable::run)
                    .execute(ExitDeadline::halt);
        }
    }

    private static void halt() {
        try {
            LOG.errorf("The shutdown has taken %d s, so the process ends now.", SECONDS);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }
}
