package dev.poyraz.example;

/** Any bean that implements this adds its data sets and runs to the example project. */
public interface ExamplePart {
    void addTo(Example example);
}
