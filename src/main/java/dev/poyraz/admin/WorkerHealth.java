package dev.poyraz.admin;

import dev.poyraz.run.Supervisor;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/** Only a restart ends a stuck computation, and failed liveness asks for one. The node stays ready, since it still serves. */
@Liveness
@ApplicationScoped
class WorkerHealth implements HealthCheck {
    private final Supervisor supervisor;

    WorkerHealth(Supervisor supervisor) {
        this.supervisor = supervisor;
    }

    @Override
    public HealthCheckResponse call() {
        int stuck = supervisor.stuckRuns().size();
        return HealthCheckResponse.named("workers")
                .status(stuck == 0)
                .withData("stuck", stuck)
                .build();
    }
}
