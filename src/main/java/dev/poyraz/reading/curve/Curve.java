package dev.poyraz.reading.curve;

import dev.poyraz.reading.mapping.ReadRequest;
import dev.poyraz.reading.text.SourceFile;
import dev.poyraz.science.turbine.PowerCurve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An uploaded power curve at standard density, with what its file says about the turbine. */
public record Curve(
        List<PowerCurve.Point> points,
        @Nullable Double rotorDiameterM,
        @Nullable Double cutOutMs) {
    public static Curve read(SourceFile file, ReadRequest request) {
        return WtgFile.recognises(file)
                ? WtgFile.read(file, request.log())
                : new Curve(CurveTable.read(file, request), null, null);
    }

    public PowerCurve powerCurve() {
        return new PowerCurve(points);
    }
}
