package dev.poyraz.run;

import dev.poyraz.dataset.DatasetCatalog;
import dev.poyraz.dataset.DatasetIntake;
import dev.poyraz.dataset.DatasetState;
import dev.poyraz.platform.Jobs;
import dev.poyraz.platform.Outage;
import dev.poyraz.platform.Refusal;
import dev.poyraz.platform.StoredJson;
import dev.poyraz.report.Chart;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Computes one claimed run and records how it ended. */
@ApplicationScoped
class RunWorker {
    private static final Logger LOG = Logger.getLogger(RunWorker.class);
    private static final long REPORT_EVERY_NANOS = Duration.ofMillis(250).toNanos();

    private final Analyses analyses;
    private final RunQueue queue;
    private final RunFiles files;
    private final DatasetCatalog catalog;
    private final Jobs jobs;
    private final DatasetIntake datasets;
    private final RunIntake runs;

    /** Unwinds a computation that is no longer wanted. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    RunWorker(
            Analyses analyses,
            RunQueue queue,
            RunFiles files,
            DatasetCatalog catalog,
            Jobs jobs,
            DatasetIntake datasets,
            RunIntake runs) {
        this.datasets = datasets;
        this.runs = runs;
        this.jobs = jobs;
        this.analyses = analyses;
        this.queue = queue;
        this.files = files;
        this.catalog = catalog;
    }

    void compute(Run run) {
        try {
            files.requireRoom();
            Analysis.Outcome outcome = PeriodStatement.addedTo(compute(analyses.require(run.kind), run), run, catalog)
                    .ledBy(run.notice);
            Products products = new Products(run, datasets, runs, analyses);
            if (!queue.report(run, 0.99, "Saving the results")) {
                throw new Stop();
            }
            outcome.products().accept(products);
            files.keep(run, outcome, products.made());
            if (!queue.succeed(run, outcome.report().finding()) && queue.isAbandoned(run)) {
                files.discard(run);
            }
        } catch (Stop stop) {
            giveBack(run);
        } catch (Refusal refusal) {
            queue.fail(run, refusal.getMessage());
        } catch (OutOfMemoryError exhausted) {
            queue.fail(run, "The server ran out of memory. Use a smaller data set, or ask the admin to give it more.");
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError failure) {
            fail(run, failure);
        }
    }

    /** Without a database this throws too, and the sweep then puts the run back. */
    private void fail(Run run, Throwable failure) {
        Outage outage = Outage.behind(failure).orElse(null);
        if (outage == Outage.DATABASE || queue.isAbandoned(run)) {
            giveBack(run);
        } else if (outage == Outage.DISK) {
            files.delete(run);
            queue.fail(run, outage.message());
        } else {
            LOG.errorf(failure, "Run %s failed", run.id);
            queue.fail(
                    run,
                    "The computation failed because of a fault in the server, not in your data. Ask the admin to look for "
                            + run.id + " in the log.");
        }
    }

    private void giveBack(Run run) {
        queue.giveBack(run);
        if (queue.isAbandoned(run)) {
            files.discard(run);
        }
    }

    private <P> Analysis.Outcome compute(Analysis<P> analysis, Run run) {
        P parameters = StoredJson.read(run.parametersJson, analysis.parameterType());
        return analysis.compute(parameters, (field, id, kind) -> pinned(run, id), new Reporter(run));
    }

    private DatasetState pinned(Run run, @Nullable String datasetId) {
        Run.Input input = run.inputs().stream()
                .filter(pinned -> pinned.datasetId().equals(datasetId))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The plan did not open data set " + datasetId));
        return catalog.version(input.datasetId(), input.version())
                .map(state -> Narrowing.apply(state, input))
                .orElseThrow(() -> Refusal.invalid(
                        "The data set \"" + input.name() + "\" was deleted before this run could use it."));
    }

    /** Any of a computation's threads may call it. */
    private final class Reporter implements Progress {
        private final Run run;
        private final AtomicLong nextReport = new AtomicLong(System.nanoTime());

        Reporter(Run run) {
            this.run = run;
        }

        @Override
        public void reached(double share, String step) {
            report(share, step);
        }

        @Override
        public void reached(double share, String step, Supplier<Chart> live) {
            if (report(share, step)) {
                files.keepLive(run, live.get());
            }
        }

        /** Returns whether a report was due. */
        private boolean report(double share, String step) {
            if (jobs.isStopping()) {
                throw new Stop();
            }
            long now = System.nanoTime();
            if (now - nextReport.get() < 0) {
                return false;
            }
            nextReport.set(now + REPORT_EVERY_NANOS);
            if (!queue.report(run, share, step)) {
                throw new Stop();
            }
            return true;
        }
    }
}
