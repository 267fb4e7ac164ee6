package dev.poyraz.analysis.audit;

import dev.poyraz.dataset.DatasetKind;
import dev.poyraz.example.Example;
import dev.poyraz.example.ExamplePart;
import jakarta.enterprise.context.ApplicationScoped;

/** The example project's audit. Its farm has hourly records, so that the project is made in seconds. */
@ApplicationScoped
class AuditExample implements ExamplePart {
    private final EfficiencyAudit analysis;

    AuditExample(EfficiencyAudit analysis) {
        this.analysis = analysis;
    }

    @Override
    public void addTo(Example example) {
        String farm = example.dataset(DatasetKind.SCADA, "Fourteen turbines, hourly", () -> SyntheticFarm.csv(60));
        example.queue(analysis, "Two years of a farm audited", AuditParameters.of(farm));
    }
}
