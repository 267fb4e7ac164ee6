package dev.poyraz.testing;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Gives every jqwik property the time limit that Jupiter's tests have. */
public final class PropertyTimeLimit implements AroundPropertyHook {
    private static final long SECONDS = Long.getLong("junit.jupiter.execution.timeout.default", 300);

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        Thread thread = Thread.currentThread();
        CompletableFuture<Boolean> late =
                new CompletableFuture<Boolean>().completeOnTimeout(true, SECONDS, TimeUnit.SECONDS);
        CompletableFuture<Void> alarm = late.thenAccept(isLate -> {
            if (isLate) {
                thread.interrupt();
            }
        });
        PropertyExecutionResult result = property.execute();
        if (late.complete(false)) {
            return result;
        }
        alarm.join();
        boolean unused = Thread.interrupted();
        return result.mapToFailed(new AssertionError(
                context.label() + " took over " + SECONDS + " s",
                result.throwable().orElse(null)));
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }
}
