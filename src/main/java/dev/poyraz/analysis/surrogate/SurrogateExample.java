package dev.poyraz.analysis.surrogate;

import dev.poyraz.example.Example;
import dev.poyraz.example.ExamplePart;
import dev.poyraz.science.exergy.ExergyMethod;
import dev.poyraz.turbine.LibraryTurbine;
import dev.poyraz.turbine.TurbineChoice;
import jakarta.enterprise.context.ApplicationScoped;

/** The example project's network. */
@ApplicationScoped
class SurrogateExample implements ExamplePart {
    private final Surrogate analysis;

    SurrogateExample(Surrogate analysis) {
        this.analysis = analysis;
    }

    @Override
    public void addTo(Example example) {
        example.queue(
                analysis,
                "A network for twelve sites",
                SurrogateParameters.of(
                        example.region(), TurbineChoice.of(LibraryTurbine.MARS_250), ExergyMethod.SECOND_LAW));
    }
}
