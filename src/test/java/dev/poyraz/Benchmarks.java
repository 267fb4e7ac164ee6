package dev.poyraz;

import dev.poyraz.analysis.audit.AuditBenchmark;
import dev.poyraz.analysis.site.SiteAssessmentBenchmark;
import dev.poyraz.dataset.ImportBenchmark;
import dev.poyraz.science.frontier.FrontierBenchmark;
import dev.poyraz.science.operations.DetectionBenchmark;

/** Runs the benchmarks whose class name contains the argument. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        String wanted = arguments[0];
        if (SiteAssessmentBenchmark.class.getSimpleName().contains(wanted)) {
            org.openjdk.jmh.Main.main(new String[] {SiteAssessmentBenchmark.class.getName()});
        }
        if (FrontierBenchmark.class.getSimpleName().contains(wanted)) {
            org.openjdk.jmh.Main.main(new String[] {FrontierBenchmark.class.getName()});
        }
        if (AuditBenchmark.class.getSimpleName().contains(wanted)) {
            AuditBenchmark.run();
        }
        if (DetectionBenchmark.class.getSimpleName().contains(wanted)) {
            DetectionBenchmark.run();
        }
        if (ImportBenchmark.class.getSimpleName().contains(wanted)) {
            ImportBenchmark.run();
        }
    }
}
