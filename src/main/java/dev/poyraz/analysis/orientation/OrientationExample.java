package dev.poyraz.analysis.orientation;

import dev.poyraz.example.Example;
import dev.poyraz.example.ExamplePart;
import dev.poyraz.turbine.LibraryTurbine;
import dev.poyraz.turbine.TurbineChoice;
import jakarta.enterprise.context.ApplicationScoped;

/** The example project's pair. */
@ApplicationScoped
class OrientationExample implements ExamplePart {
    private final OrientationSweep analysis;

    OrientationExample(OrientationSweep analysis) {
        this.analysis = analysis;
    }

    @Override
    public void addTo(Example example) {
        example.queue(
                analysis,
                "A pair of small turbines on the coast",
                OrientationParameters.of(example.coast(), TurbineChoice.of(LibraryTurbine.WINDSPIRE)));
    }
}
